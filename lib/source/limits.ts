/** What the parsers and the binder refuse to go past. The container has a table of its own; `--limit` sets both. */
export const INPUT_LIMITS = {
  expressionLength: { default: 10_000, doc: 'Characters of an expression' },
  jsonDepth: { default: 1000, doc: 'Arrays and objects inside one another in JSON' },
  numberDigits: { default: 1000, doc: 'Digits of a number in JSON' },
  listIndex: { default: 256, doc: 'Elements that binding may grow a list or an array to' },
} as const;

export type InputLimits = Readonly<Record<keyof typeof INPUT_LIMITS, number>>;

let chosen: Partial<InputLimits> = {};

export function useInputLimits(limits: Partial<InputLimits> = {}): void {
  chosen = limits;
}

export function limit(name: keyof InputLimits): number {
  return chosen[name] ?? INPUT_LIMITS[name].default;
}
