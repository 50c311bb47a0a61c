import { execFileSync } from 'node:child_process';

export const USER = 'conformance';

/** Makes an empty database on the local MariaDB, and gives its JDBC URL. */
export function emptyDatabase(name: string, port = 3306): string {
  const input = `DROP DATABASE IF EXISTS ${name}; CREATE DATABASE ${name} CHARACTER SET utf8mb4;
    CREATE USER IF NOT EXISTS '${USER}'@'127.0.0.1' IDENTIFIED BY '${USER}';
    GRANT ALL ON ${name}.* TO '${USER}'@'127.0.0.1';`;
  execFileSync('mariadb', { input });
  return `jdbc:mysql://127.0.0.1:${port}/${name}?user=${USER}&password=${USER}`;
}
