import { warn } from '../../source/diagnostic';
import { didYouMean } from '../../source/suggest';
import { ignoredDatabaseSetting } from '../problems';

/** A server, and how to talk to it. Plain data, so that a worker can be given it. */
export interface ServerAddress {
  readonly host: string;
  readonly port: number;
  readonly database?: string;
  readonly user: string;
  readonly password: string;
  /** By name, with values in lower case. */
  readonly options: Readonly<Record<string, string | undefined>>;
}

const HONOURED = `user password serverTimezone connectionTimeZone allowMultiQueries useSSL requireSSL sslMode
  verifyServerCertificate tinyInt1isBit zeroDateTimeBehavior useAffectedRows connectTimeout socketTimeout
  createDatabaseIfNotExist`.split(/\s+/);

/** What always holds here (Unicode, reconnecting), and what only tunes Java's driver. */
const NEEDLESS = `useUnicode characterEncoding characterSetResults autoReconnect autoReconnectForPools failOverReadOnly
  maxReconnects allowPublicKeyRetrieval rewriteBatchedStatements cachePrepStmts useServerPrepStmts prepStmtCacheSize
  prepStmtCacheSqlLimit useJDBCCompliantTimezoneShift useLegacyDatetimeCode useTimezone nullCatalogMeansCurrent
  nullNamePatternMatchesAll useInformationSchema useCursorFetch driver driverClass driverClassName url`.split(/\s+/);

const unescaped = (text: string): string =>
  text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());

/** The options of any JDBC URL, as written. */
export function urlOptions(url: string): Map<string, string> {
  const pairs = (url.split('?')[1] ?? '').split(/&(?:amp;)?/).filter((pair) => pair.trim());
  return new Map(
    pairs.map((pair) => /^([^=]*)=?(.*)/s.exec(pair)!).map(([, name, value]) => [name.trim(), unescaped(value.trim())]),
  );
}

/** `undefined` for a URL that is not MySQL's or MariaDB's. */
export function serverAddress(url: string, user: string | null, password: string | null): ServerAddress | undefined {
  const match = /^jdbc:(?:mysql|mariadb):\/\/(\[[^\]]*\]|[^:/?,]*)(?::(\d+))?(?:\/([^?]*))?(?:\?|$)/i.exec(url);
  if (!match) return undefined;
  const options = urlOptions(url);
  for (const name of options.keys()) {
    if (HONOURED.includes(name) || NEEDLESS.includes(name)) continue;
    warn(
      ignoredDatabaseSetting(`the option ${name} in the JDBC URL has no effect`, {
        help: didYouMean(name, [...HONOURED, ...NEEDLESS]) ?? 'remove it',
      }),
    );
  }
  return {
    host: match[1].replace(/^\[|\]$/g, '') || 'localhost',
    port: Number(match[2] ?? 3306),
    database: match[3]?.trim() || undefined,
    user: user ?? options.get('user') ?? '',
    password: password ?? options.get('password') ?? '',
    options: Object.fromEntries([...options].map(([name, value]) => [name, value.toLowerCase()])),
  };
}
