import { once } from 'node:events';
import { Redis } from 'ioredis';
import { diagnosticOf, warn } from '../../source/diagnostic';
import { sessionStoreDown, unstorableAttribute } from '../problems';
import { Refusal } from '../refusal';
import type { SessionState, SessionStore } from './store';
import { fromStoredForm, toStoredForm } from './stored-form';

const VERSION = '1';
const ATTRIBUTE = 'attribute:';
const PATIENCE_MILLIS = 2000;

// Writes only the fields that changed, and never brings back a session that another request has ended.
// KEYS: the key that it was loaded from, and its key now. ARGV: whether it is new, the fields as JSON (false to remove).
const SAVE = `
if ARGV[1] == 'false' then
  if redis.call('exists', KEYS[1]) == 0 then return 0 end
  if KEYS[1] ~= KEYS[2] then redis.call('rename', KEYS[1], KEYS[2]) end
end
for name, value in pairs(cjson.decode(ARGV[2])) do
  if value then redis.call('hset', KEYS[2], name, value) else redis.call('hdel', KEYS[2], name) end
end
local seconds = tonumber(redis.call('hget', KEYS[2], 'maxIdleSeconds'))
if seconds > 0 then redis.call('expire', KEYS[2], seconds) else redis.call('persist', KEYS[2]) end
return 1`;

function fieldsOf({ created, accessed, maxIdleSeconds, attributes }: SessionState): Map<string, string> {
  const fields = new Map(
    Object.entries({ version: VERSION, created, accessed, maxIdleSeconds }).map(([name, value]) => [name, `${value}`]),
  );
  for (const [name, value] of attributes) {
    try {
      fields.set(ATTRIBUTE + name, toStoredForm(value));
    } catch (error) {
      const { message, help } = diagnosticOf(error) ?? { message: String(error) };
      throw unstorableAttribute(`in the session attribute "${name}", ${message}`, { help });
    }
  }
  return fields;
}

/** Each session is a hash with a field for each attribute, so two requests that set different ones lose neither. */
class RedisStore implements SessionStore {
  readonly #redis: Redis;
  readonly #prefix: string;
  readonly #address: string;
  readonly #loaded = new WeakMap<SessionState, { id: string; fields: Map<string, string> }>();
  #lastFailure = 'no answer';

  constructor(redis: Redis, address: string, contextPath: string) {
    this.#redis = redis;
    this.#address = address;
    this.#prefix = `beanery:session:${contextPath}:`;
    redis.on('error', (error: Error) => {
      this.#lastFailure = error.message;
      warn(this.#down().diagnostic);
    });
  }

  #down(): Refusal {
    const help = 'start it, or check --session-store; until then requests that need a session get 503';
    return new Refusal(
      503,
      sessionStoreDown(`Redis at ${this.#address} cannot be reached: ${this.#lastFailure}`, { help }),
    );
  }

  readonly #fail = (error: Error): never => {
    if (this.isReachable()) this.#lastFailure = error.message;
    throw this.#down();
  };

  async load(id: string): Promise<SessionState | undefined> {
    if (!/^[\dA-F]{32}$/.test(id)) return undefined;
    const stored = await this.#redis.hgetall(this.#prefix + id).catch(this.#fail);
    if (stored.version !== VERSION) return undefined;
    const [created, accessed, maxIdleSeconds] = [stored.created, stored.accessed, stored.maxIdleSeconds].map(Number);
    const state: SessionState = {
      id,
      created,
      accessed,
      lastAccessed: accessed,
      maxIdleSeconds,
      isNew: false,
      ended: false,
      attributes: new Map(),
    };
    for (const [field, form] of Object.entries(stored)) {
      if (!field.startsWith(ATTRIBUTE)) continue;
      const name = field.slice(ATTRIBUTE.length);
      try {
        state.attributes.set(name, fromStoredForm(form));
      } catch (error) {
        warn(
          unstorableAttribute(`the session attribute "${name}" was left out: ${(error as Error).message}`, {
            help: 'run the same version of the app on every machine',
          }),
        );
      }
    }
    // What a request changes in place, such as a basket, shows as a difference from this.
    this.#loaded.set(state, { id, fields: fieldsOf(state) });
    return state;
  }

  add(): void {
    if (!this.isReachable()) throw this.#down();
  }

  async save(state: SessionState): Promise<void> {
    const loaded = this.#loaded.get(state);
    const key = this.#prefix + (loaded ?? state).id;
    if (state.ended) return this.#redis.del(key).then(() => {}, this.#fail);
    const fields = fieldsOf(state);
    const changed = [...fields].filter(([name, form]) => loaded?.fields.get(name) !== form);
    const removed = [...(loaded?.fields.keys() ?? [])].filter((name) => !fields.has(name)).map((name) => [name, false]);
    const changes = JSON.stringify(Object.fromEntries([...changed, ...removed]));
    await this.#redis.eval(SAVE, 2, key, this.#prefix + state.id, `${!loaded}`, changes).catch(this.#fail);
  }

  /** Redis expires them itself. */
  held(): SessionState[] {
    return [];
  }

  isReachable(): boolean {
    return this.#redis.status === 'ready';
  }

  close(): void {
    this.#redis.disconnect();
  }
}

/** The app starts whether or not Redis is up, and the connection mends itself. */
export async function connectRedis(url: string, contextPath: string): Promise<SessionStore> {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed?.host || !/^rediss?:$/.test(parsed.protocol)) {
    throw sessionStoreDown('the session store is not a Redis URL', { help: 'write --session-store redis://host:6379' });
  }
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    connectTimeout: PATIENCE_MILLIS,
    commandTimeout: PATIENCE_MILLIS,
    retryStrategy: (attempts) => Math.min(attempts * 100, 1000),
  });
  const store = new RedisStore(redis, parsed.host, contextPath);
  await once(redis, 'ready', { signal: AbortSignal.timeout(PATIENCE_MILLIS) }).catch(() => {});
  return store;
}
