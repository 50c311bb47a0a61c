import { unsupported } from '../../source/problems';
import type { Element, Node } from './markup';

type Test = (node: Node) => boolean;

interface Step {
  readonly anyDepth: boolean;
  readonly tests: readonly Test[];
  /** Which of the matching siblings, counted from 0, it takes. */
  readonly picks?: (index: number) => boolean;
}

export function attributeOf({ attributes }: Element, name: string): string | undefined {
  return attributes.find((attribute) => attribute.name.toLowerCase() === name)?.value;
}

/** A `th:` attribute in either of its spellings. */
export const thAttributeOf = (element: Element, name: string): string | undefined =>
  attributeOf(element, `th:${name}`) ?? attributeOf(element, `data-th-${name}`);

const isCalled = (element: Element, name: string): boolean =>
  ['fragment', 'ref'].some((attribute) => thAttributeOf(element, attribute)?.split('(')[0].trim() === name);

const COMPARISONS: Record<string, (value: string | undefined, wanted: string) => boolean | undefined> = {
  '': (value) => value !== undefined,
  '=': (value, wanted) => value === wanted,
  '!=': (value, wanted) => value !== wanted,
  '^=': (value, wanted) => value?.startsWith(wanted),
  '$=': (value, wanted) => value?.endsWith(wanted),
  '*=': (value, wanted) => value?.includes(wanted),
};

const PART =
  /(\/\/?)|text\(\)|([#.%]?)([^\s/#.%[\]()]+)|\[(\d+|odd\(\)|even\(\))\]|\[\s*@?([\w:-]+)\s*(?:([!^$*]?=)\s*(['"])([^'"]*)\7\s*)?\]/y;

function parseSelector(written: string): Step[] {
  const selector = written.replace(/(?<=['"])\s+and\s+/g, '][');
  const steps: { anyDepth: boolean; tests: Test[]; picks?: Step['picks'] }[] = [];
  const onElement = (test: (element: Element) => boolean | undefined): void =>
    void steps.at(-1)!.tests.push((node) => node.kind === 'element' && test(node) === true);
  for (PART.lastIndex = 0; PART.lastIndex < selector.length;) {
    const found = PART.exec(selector);
    if (!found) {
      throw unsupported(`beanery cannot read the selector "${written}"`, {
        help: "select by a fragment's name, a tag, #id, .class or [attribute='value']",
      });
    }
    const [part, slashes, mark, name, index, attribute, comparison = '', , wanted] = found;
    if (slashes || steps.length === 0) steps.push({ anyDepth: slashes !== '/', tests: [] });
    if (part === 'text()') steps.at(-1)!.tests.push((node) => node.kind === 'text');
    else if (index) steps.at(-1)!.picks = (at) => index === String(at) || index === (at % 2 ? 'odd()' : 'even()');
    else if (attribute)
      onElement((element) => COMPARISONS[comparison](attributeOf(element, attribute.toLowerCase()), wanted));
    else if (mark === '#') onElement((element) => attributeOf(element, 'id') === name);
    else if (mark === '.') onElement((element) => attributeOf(element, 'class')?.split(/\s+/).includes(name));
    else if (name)
      onElement((element) => isCalled(element, name) || (!mark && element.name.toLowerCase() === name.toLowerCase()));
  }
  return steps;
}

/** The outermost nodes that a markup selector matches, in the order written. */
export function select(nodes: readonly Node[], selector: string): Node[] {
  const walk = (siblings: readonly Node[], steps: readonly Step[]): Node[] => {
    const [{ anyDepth, tests, picks }, ...rest] = steps;
    let count = 0;
    return siblings.flatMap((node) => {
      const matches = tests.every((test) => test(node)) && (!picks || picks(count++));
      if (matches && rest.length === 0) return [node];
      if (node.kind !== 'element') return [];
      return [...(matches ? walk(node.children, rest) : []), ...(anyDepth ? walk(node.children, steps) : [])];
    });
  };
  return [...new Set(walk(nodes, parseSelector(selector)))];
}
