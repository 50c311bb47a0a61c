const KIB = 1024;
const MIB = 1024 * KIB;

/** What the container refuses to go past. `--limit name=value` changes one. */
export const LIMITS = {
  headerSize: { default: 8 * KIB, doc: 'Bytes of the request line and the headers together' },
  headers: { default: 100, doc: 'Headers in a request' },
  cookies: { default: 200, doc: 'Cookies in a request' },
  parameters: { default: 10_000, doc: 'Parameters in the query and the form together' },
  formSize: { default: 2 * MIB, doc: 'Bytes of a form body, or of the text fields of an upload' },
  bodySize: { default: 16 * MIB, doc: 'Bytes of a JSON, XML or text body, and of any body that is read whole' },
  uploadSize: { default: 4096 * MIB, doc: 'Bytes of an upload or of a binary body' },
  memoryPerBody: {
    default: 256 * KIB,
    doc: 'Bytes of a body kept in memory while it arrives; the rest goes to disk',
  },
  parts: { default: 1000, doc: 'Parts of an upload' },
  partHeaderSize: { default: 8 * KIB, doc: "Bytes of one part's headers" },
  swallowSize: { default: 2 * MIB, doc: 'Bytes of a refused body read before the connection is closed' },
  idleSeconds: { default: 20, doc: 'Seconds that a connection may stay silent while the server waits for it' },
  sessionMinutes: { default: 30, doc: 'Minutes that an unused session lasts, unless the app says otherwise' },
  sessions: { default: 100_000, doc: 'Sessions in memory' },
  dispatchDepth: { default: 100, doc: 'Forwards and includes inside one another' },
  drainSeconds: { default: 10, doc: 'Seconds that a stop waits for the requests in flight' },
} as const;

export type Limits = Readonly<Record<keyof typeof LIMITS, number>>;

export function limitsWith(chosen: Partial<Limits> = {}): Limits {
  const defaults = Object.entries(LIMITS).map(([name, limit]) => [name, limit.default]);
  return { ...(Object.fromEntries(defaults) as Limits), ...chosen };
}
