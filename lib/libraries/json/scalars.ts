import { Double, Float } from '../../jdk/lang/boxes';
import { longOf } from '../../jdk/lang/numbers';
import { BigDecimal } from '../../jdk/math/big-decimal';
import { BigInteger } from '../../jdk/math/big-integer';
import { limit } from '../../source/limits';
import { excerpt, JsonFailure } from './failure';
import { type Json, JsonNumber } from './parser';

/** Takes a value that is not null. `type` is the target's name, for the message. */
type Coercion = (json: Json, type: string) => unknown;

export function describe(json: Json): string {
  if (Array.isArray(json) || json instanceof Map) return Array.isArray(json) ? 'Array value' : 'Object value';
  return typeof json === 'string'
    ? `String "${excerpt(json)}"`
    : `${typeof json === 'boolean' ? 'Boolean' : 'Number'} ${excerpt(String(json))}`;
}

/** `why` says what is wrong with a value of the right kind. */
export function misfit(
  json: Json,
  type: string,
  why?: string,
  help = 'send a value of that type, or change the type',
): JsonFailure {
  return new JsonFailure(
    why ? 'format' : 'mismatch',
    `Cannot deserialize value of type \`${type}\` from ${describe(json)}${why ? `: ${why}` : ''}`,
    { help },
  );
}

export function scalarText(json: Json, type: string): string {
  if (Array.isArray(json) || json instanceof Map) throw misfit(json, type);
  return String(json);
}

/** The digits of a number or of a string that holds one. `undefined` for a string that stands for null. */
function digitsOf(json: Json, type: string, shape: RegExp): string | undefined {
  if (typeof json === 'boolean') throw misfit(json, type);
  const digits = scalarText(json, type).trim();
  if (typeof json !== 'string') return digits;
  if (digits === '' || digits === 'null') return undefined;
  if (digits.length > limit('numberDigits') || !shape.test(digits))
    throw misfit(json, type, `not a valid \`${type}\` value`);
  return digits;
}

const WHOLE = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const FLOATING = new RegExp(`${DECIMAL.source}|^(NaN|-?Infinity)$`, 'i');

function decimalOf(digits: string, json: Json, type: string): BigDecimal {
  if (Math.abs(Number(/e(.*)/i.exec(digits)?.[1] ?? 0)) > limit('numberDigits'))
    throw misfit(json, type, 'its exponent is too large');
  return new BigDecimal(digits);
}

function wholeOf(json: Json, type: string): bigint | undefined {
  const digits = digitsOf(json, type, WHOLE);
  if (digits === undefined) return undefined;
  return WHOLE.test(digits) ? BigInt(digits) : decimalOf(digits, json, type).toBigInteger().value;
}

const whole =
  (bits: number): Coercion =>
  (json, type) => {
    if (typeof json === 'number' && Math.abs(json) < 2 ** (bits - 1)) return json;
    const value = wholeOf(json, type);
    if (value !== undefined && BigInt.asIntN(bits, value) !== value) throw misfit(json, type, 'out of range');
    return value === undefined ? null : longOf(value);
  };

const floating =
  (make: (value: number) => unknown): Coercion =>
  (json, type) => {
    const digits = digitsOf(json, type, FLOATING);
    return digits === undefined ? null : make(Number(digits));
  };

const boolean: Coercion = (json, type) => {
  if (typeof json === 'boolean' || typeof json === 'number') return Boolean(json);
  if (typeof json !== 'string') throw misfit(json, type);
  if (json.trim() === '' || json === 'null') return null;
  if (!/^(true|True|TRUE|false|False|FALSE)$/.test(json.trim()))
    throw misfit(json, type, 'only "true" or "false" recognized');
  return /t/i.test(json);
};

const character: Coercion = (json, type) => {
  if (typeof json === 'number') return String.fromCharCode(json);
  if (typeof json !== 'string') throw misfit(json, type);
  if (json.length > 1) throw misfit(json, type, 'more than one character');
  return json || null;
};

/** By the name of the target. A result of null becomes the zero of a primitive. */
export const COERCIONS: ReadonlyMap<string, Coercion> = new Map(
  Object.entries({
    'java.lang.String': scalarText,
    'java.lang.CharSequence': scalarText,
    'java.lang.Byte': whole(8),
    'java.lang.Short': whole(16),
    'java.lang.Integer': whole(32),
    'java.lang.Long': whole(64),
    'java.lang.Boolean': boolean,
    'java.lang.Character': character,
    'java.lang.Double': floating((value) => new Double(value)),
    'java.lang.Float': floating((value) => new Float(Math.fround(value))),
    double: floating(Number),
    float: floating(Math.fround),
    'js.number': floating(Number),
    'java.math.BigInteger': (json, type) => {
      const value = wholeOf(json, type);
      return value === undefined ? null : new BigInteger(value);
    },
    'java.math.BigDecimal': (json, type) => {
      const digits = digitsOf(json, type, DECIMAL);
      return digits === undefined ? null : decimalOf(digits, json, type);
    },
  } satisfies Record<string, Coercion>),
);

/** A number where no type is declared: an `Integer`, a `Long` or a `BigInteger`, else a `Double` or a `BigDecimal`. */
export function naturalNumber(json: number | JsonNumber, exactFractions: boolean): unknown {
  if (!(json instanceof JsonNumber)) return json;
  if (!json.isWhole)
    return exactFractions || json.isDecimal
      ? decimalOf(json.text, json, 'java.math.BigDecimal')
      : new Double(Number(json.text));
  const value = BigInt(json.text);
  return BigInt.asIntN(64, value) === value ? longOf(value) : new BigInteger(value);
}

export const ZEROS: ReadonlyMap<string, unknown> = new Map(
  Object.entries({ int: 0, long: 0, short: 0, byte: 0, double: 0, float: 0, boolean: false, char: '\0' }),
);
