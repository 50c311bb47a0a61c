import { warn } from '../../source/diagnostic';
import { EmbeddedDatabase } from '../embedded/database';
import { badDatabaseUrl, ignoredDatabaseSetting } from '../problems';
import { fault } from '../sql/errors';
import type { Dialect } from '../sql/tokens';
import { embeddedDatabase, sharedEngine } from './databases';
import { Pool, type PoolLimits } from './pool';
import type { Engine } from './session';
import { serverAddress } from './url';

export interface Credentials {
  readonly url: string | null;
  readonly user: string | null;
  readonly password: string | null;
}

const STANDARD_URL = /^jdbc:(?:h2|hsqldb):([^;]*)/i;

export const speaksStandardSql = (url: string | null): boolean => STANDARD_URL.test(url?.trim() ?? '');

/** The engine behind a URL. A pool stays open under `key`. */
export function engineFor({ url: written, user, password }: Credentials, key: unknown, limits: PoolLimits): Engine {
  const url = written?.trim() ?? '';
  const name = STANDARD_URL.exec(url)?.[1];
  const inMemory = name?.startsWith('mem:') === true;
  // An app fills an in-memory database itself, at each start.
  const project = inMemory ? undefined : embeddedDatabase();
  if (name === undefined && !project) return sharedEngine(key, () => poolFor(url, user, password, limits));
  if (name === undefined) return embeddedEngine(project!, 'mysql', /[?&;]allowMultiQueries=true/i.test(url));
  if (!project && !inMemory) {
    warn(
      ignoredDatabaseSetting(`the database ${name} is kept in memory, and starts empty`, {
        help: 'use --embedded-db to keep its data',
      }),
    );
  }
  const database = project ?? sharedEngine(`embedded:${name}`, () => new EmbeddedDatabase());
  return embeddedEngine(database, 'standard', true);
}

const embeddedEngine = (database: EmbeddedDatabase, dialect: Dialect, takesSeveral: boolean): Engine => ({
  open: () => Object.assign(database.open(dialect), { takesSeveral }),
  close: () => database.close(),
});

function poolFor(url: string, user: string | null, password: string | null, limits: PoolLimits): Pool {
  const address = serverAddress(url, user, password);
  if (address) return new Pool(address, limits);
  // The rest of a URL may hold a password.
  const start = /^(\$\{[^}]*\}|[\w:]{0,40})/.exec(url)![0];
  const message = url ? `No suitable driver found for ${start}` : 'The data source has no URL';
  const help = url.startsWith('${')
    ? 'the placeholder was not replaced: load its properties file in the same context'
    : 'beanery serves jdbc:mysql://host:port/database, jdbc:mariadb:, jdbc:h2: and jdbc:hsqldb:; or use --embedded-db auto';
  throw fault('unreachable', message, badDatabaseUrl(message, { help }));
}
