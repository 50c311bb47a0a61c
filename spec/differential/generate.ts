// Seeded Java programs over numbers, strings, collections and control flow. Each prints what it works out.

const WHOLE = ['int', 'long', 'short', 'byte', 'char'] as const;
const NUMERIC = [...WHOLE, 'double', 'float'] as const;
type Numeric = (typeof NUMERIC)[number];
type Type = Numeric | 'boolean' | 'String';

const LITERALS: Readonly<Record<Type, readonly string[]>> = {
  int: ['0', '1', '-1', '2', '7', '-13', '31', '100', '65536', '123456789', '2147483647', '-2147483648', '0x7F00FF00'],
  long: [
    '0L',
    '1L',
    '-3L',
    '1000L',
    '4294967296L',
    '9007199254740991L',
    '-9007199254740993L',
    'Long.MAX_VALUE',
    'Long.MIN_VALUE',
  ],
  short: ['(short) 0', '(short) -7', '(short) 32767'],
  byte: ['(byte) 1', '(byte) -128', '(byte) 100'],
  char: ["'a'", "'Z'", "'0'", "'中'"],
  double: ['0.0', '-0.0', '1.0', '0.1', '-2.5', '1e7', '1e-4', '3.0e10', '1e300', 'Double.NaN'],
  float: ['0f', '1f', '0.1f', '-19.99f', '1e10f'],
  boolean: ['true', 'false'],
  String: ['""', '"a"', '" Tea "', '"a,b,,c"', '"12"', '"-7"', '"茶"', '"Aa"', '"BB"'],
};
const TYPES = Object.keys(LITERALS) as Type[];

export function generateProgram(className: string, seed: number): string {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (limit: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 8) % limit;
  };
  const pick = <T>(choices: readonly T[]): T => choices[below(choices.length)];
  const oneOf = (...makers: (() => string)[]): string => pick(makers)();
  const variable = (type: Type): string => `${type.toLowerCase()}${below(2)}`;
  let loops = 0;

  function value(type: Type, depth: number): string {
    if (depth <= 0) return below(3) === 0 ? `(${pick(LITERALS[type])})` : variable(type);
    const of = (other: Type): string => value(other, depth - 1 - below(2));
    if (below(10) === 0) return `(${of('boolean')} ? ${of(type)} : ${of(type)})`;
    if (type === 'boolean') {
      return oneOf(
        () => `(${of(pick(NUMERIC))} ${pick(['<', '<=', '==', '!=', '>'])} ${of(pick(NUMERIC))})`,
        () => `(${of(type)} ${pick(['&&', '||', '^', '&', '|', '=='])} ${of(type)})`,
        () => `!${of(type)}`,
        () => `${of('String')}.${pick(['equals', 'contains', 'startsWith', 'equalsIgnoreCase'])}(${of('String')})`,
        () => pick([`list.contains(${of('int')})`, `map.containsKey(${of('String')})`, `set.add(${of('int')})`]),
      );
    }
    if (type === 'String') {
      return oneOf(
        () => `(${of(type)} + ${of(pick(TYPES))})`,
        () => `(${of(pick(NUMERIC))} + ${of(pick(NUMERIC))} + ${of(type)})`,
        () => `${of(type)}.${pick(['trim()', 'toUpperCase()', 'replace("a", "$1")', 'substring(1)', 'split(",")[0]'])}`,
        () => `String.valueOf(${of(pick(TYPES))})`,
        () => `new StringBuilder().append(${of(pick(TYPES))}).reverse().toString()`,
      );
    }
    const whole = (): string => of(pick(WHOLE));
    const cast = (code: string): string => `((${type}) (${code}))`;
    return oneOf(
      () => cast(`${of(type)} ${pick(['+', '-', '*', '/', '%'])} ${of(type)}`),
      () => cast(`${of(pick(NUMERIC))} ${pick(['+', '-', '*', '/', '%'])} ${of(pick(NUMERIC))}`),
      () => cast(`${whole()} ${pick(['&', '|', '^', '<<', '>>', '>>>'])} ${whole()}`),
      () => cast(pick([`-${of(type)}`, `~${whole()}`, of(pick(NUMERIC))])),
      () => `(${pick([`${variable(type)}++`, `--${variable(type)}`, `${variable(type)} += ${of(pick(NUMERIC))}`])})`,
      () => cast(`Math.${pick(['max', 'min'])}(${of(type)}, ${of(pick(NUMERIC))})`),
      () => cast(`Math.${pick(['abs', 'round'])}(${of(type)})`),
      () =>
        cast(
          pick([
            `${of('String')}.${pick(['length()', 'hashCode()', 'charAt(0)', 'compareTo("a")'])}`,
            `Integer.parseInt(${of('String')})`,
          ]),
        ),
      () =>
        cast(
          pick(['list.size()', `list.get(${below(3)})`, `map.get(${of('String')})`, `cells[${of('int')} % 5]`]).replace(
            /^(list|map)\.get.*/,
            '$& + 0',
          ),
        ),
    );
  }

  function statement(depth: number): string {
    const block = (): string => `{ ${statement(depth - 1)} ${statement(depth - 1)} }`;
    const type = pick(TYPES);
    const simple = [
      () => `System.out.println(${value(type, 3)});`,
      () => `${variable(type)} = ${value(type, 3)};`,
      () => `${variable(pick(NUMERIC))} ${pick(['+', '-', '*', '/', '%'])}= ${value(pick(NUMERIC), 2)};`,
      () => `${variable(pick(WHOLE))} ${pick(['&', '|', '^', '<<', '>>', '>>>'])}= ${value(pick(WHOLE), 2)};`,
      () => `cells[${below(4)}] ${pick(['=', '+=', '*='])} ${value('int', 2)};`,
      () => `${variable('String')} += ${value(type, 1)};`,
      () =>
        pick([
          `list.add(${value('int', 2)});`,
          `list.remove(${below(3)});`,
          `map.put(${value('String', 1)}, ${value('double', 2)});`,
          `things.add(${value(type, 1)});`,
        ]),
    ];
    if (depth <= 0) return oneOf(...simple);
    const counter = `i${loops++}`;
    return oneOf(
      ...simple,
      () => `if (${value('boolean', 2)}) ${block()} else ${block()}`,
      () =>
        `for (int ${counter} = 0; ${counter} < 3; ${counter}++) { int0 += ${counter} * ${counter} - 1; if (${value('boolean', 1)}) ${pick(['break', 'continue'])}; ${block()} }`,
      () => `for (long ${counter} : new ArrayList<>(set)) long1 += ${counter};`,
      () => `switch (${value('int', 1)} & 3) { case 0: ${block()} case 1: ${block()} break; default: ${block()} }`,
      () =>
        `try ${block()} catch (ArithmeticException ${counter}) { System.out.println(${counter}); } finally { int1++; }`,
    );
  }

  const names = TYPES.flatMap((type) => [0, 1].map((index) => [type, `${type.toLowerCase()}${index}`] as const));
  const steps = Array.from(
    { length: 25 },
    () => `    try { ${statement(2)} } catch (RuntimeException e) { System.out.println(e.toString().split(":")[0]); }`,
  );
  return `import java.util.*;

public class ${className} {
  public static void run() {
${names.map(([type, name]) => `    ${type} ${name} = ${pick(LITERALS[type])};`).join('\n')}
    int[] cells = {3, 1, 4, 1};
    List<Integer> list = new ArrayList<>(Arrays.asList(5, 9));
    List<Object> things = new ArrayList<>();
    Set<Integer> set = new HashSet<>();
    Map<String, Double> map = new HashMap<>();
${steps.join('\n')}
    System.out.println(${names.map(([, name]) => name).join(' + " " + ')});
    System.out.println(Arrays.toString(cells) + list + things + set + map);
  }
}
`;
}
