import { Field, type Method } from '../../reflect/members';
import { valueIn } from './accessors';
import type { JsonWriters, Writer } from './writers';

/** One property as it is written. */
export interface Output {
  readonly name: string;
  readonly member: Field | Method;
  readonly write: Writer;
  /** The JSON for null. Without it the property is left out. */
  readonly whenNull: string | undefined;
  readonly omit?: (value: unknown) => boolean;
  /** The members of its object stand in the bean's own. */
  readonly spread?: boolean;
}

const literal = JSON.stringify;
const INLINED = `typeof value === 'string' ? quote(value) : typeof value === 'boolean' || (typeof value === 'number' && (value | 0) === value) ? value`;

/** Generates straight-line code for one class, so that each getter has a call site of its own for the engine to inline. */
export function beanWriter(
  outputs: readonly Output[],
  { quote, plainWriter }: Pick<JsonWriters, 'quote' | 'plainWriter'>,
): Writer {
  let isOpen = false;
  const statements = outputs.map(({ name, member, write, whenNull, omit, spread }, index) => {
    const start = (text: string): string =>
      isOpen ? literal(`,${text}`) : `(text === '' ? ${literal(`{${text}`)} : ${literal(`,${text}`)})`;
    const isDirect = member instanceof Field || !member.declaration.blocks;
    const read = isDirect
      ? `bean[${literal(member.declaration.key)}]${member instanceof Field ? '' : '()'}`
      : `valueIn(bean, outputs[${index}].member)`;
    const general = `write${index}(value, ${literal(name)})`;
    const written = write === plainWriter && !spread ? `(${INLINED} : ${general})` : general;
    const append = spread
      ? `{ value = ${written}.slice(1, -1); if (value !== '') text += ${start('')} + value; }`
      : `text += ${start(`${quote(name)}:`)} + ${written};`;
    const otherwise = whenNull === undefined || spread ? '' : ` else text += ${start(`${quote(name)}:${whenNull}`)};`;
    isOpen ||= otherwise !== '' && !omit;
    return `value = ${read}; if (value != null) { ${omit ? `if (!outputs[${index}].omit(value)) ` : ''}${append} }${otherwise}`;
  });
  const source = [
    ...outputs.map((_, index) => `const write${index} = outputs[${index}].write;`),
    `return function writeBean(bean) { let text = '', value;`,
    ...statements,
    `return text === '' ? '{}' : text + '}'; };`,
  ];
  // oxlint-disable-next-line typescript/no-implied-eval -- names go in only as string literals
  return new Function('outputs', 'valueIn', 'quote', source.join('\n'))(outputs, valueIn, quote) as Writer;
}
