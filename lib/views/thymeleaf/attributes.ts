// The attributes that set an element's text or its other attributes.
import { misfit } from '../../expression/conversions';
import { text } from '../../jdk/lang/objects';
import { escapeMarkup } from '../escapes';
import { templateFailed } from '../problems';
import { type Action, compileNodes, type Instruction, type Output } from './compile';
import { deferred } from './deferred';
import { ESCAPES } from './escapes';
import { Fragment } from './fragments';
import type { Site } from './standard';
import { pairs } from './structures';
import type { Tag } from './tag';
import { NO_OPERATION, truth, written } from './values';

const words = (list: string): Set<string> => new Set(list.split(' '));

/** Present or absent, as their condition says. */
const FLAGS = words(
  'async autofocus autoplay checked controls declare default defer disabled formnovalidate hidden ismap loop multiple ' +
    'novalidate nowrap open pubdate readonly required reversed scoped seamless selected',
);
/** Written even when they are empty. */
const KEPT = words('action href method name src type value');
/** The other attributes that Thymeleaf knows. They run before `th:classappend`, and unknown ones last of all. */
const KNOWN = words(
  'abbr accept accept-charset accesskey align alt archive audio autocomplete axis background bgcolor border cellpadding ' +
    'cellspacing challenge charset cite class classid codebase codetype cols colspan compact content contenteditable ' +
    'contextmenu data datetime dir draggable dropzone enctype for form formaction formenctype formmethod formtarget frame ' +
    'frameborder headers height high hreflang hspace http-equiv icon id keytype kind label lang list longdesc low manifest ' +
    'marginheight marginwidth max maxlength media min optimum pattern placeholder poster preload radiogroup rel rev rows ' +
    'rowspan rules sandbox scheme scope scrolling size sizes span spellcheck srclang standby start step style summary ' +
    'tabindex target title usemap valuetype vspace width wrap',
);
const LAST = Number.MAX_SAFE_INTEGER;

export const attributeText = (value: unknown): string =>
  typeof value === 'number' ? text(value) : escapeMarkup(written(value));

/** An action on the value of its expression, which does nothing when that is `_`. */
export function onValue(
  precedence: number,
  apply: (output: Output, value: unknown, instruction: Instruction) => string | void,
  unescaped?: Site['unescaped'],
): Action {
  const compile: Action['compile'] = (instruction) => {
    const evaluate = instruction.attribute.operator ? instruction.compile(unescaped) : () => null;
    return (output) => {
      const value = evaluate(output.context);
      return value === NO_OPERATION ? undefined : apply(output, value, instruction);
    };
  };
  return { precedence, compile };
}

/** An action that makes `edit` with its value, escaped. */
const editing = (precedence: number, edit: Action['edit'], unescaped?: Site['unescaped']): Action => ({
  ...onValue(precedence, (_, value) => attributeText(value), unescaped),
  keepsTag: true,
  edit,
});

function setInPlace(tag: Tag, escaped: string, { name, attribute }: Instruction): void {
  const target =
    KNOWN.has(name) || KEPT.has(name)
      ? name
      : attribute.name.slice(-name.length).replace(/^xml(?=base|lang|space)/, 'xml:');
  if (escaped || KEPT.has(name)) tag.replace(attribute.name, target, escaped);
  else tag.remove(target);
}

export function setFlag(tag: Tag, name: string, on: boolean): void {
  if (on) tag.set(name, name);
  else tag.remove(name);
}

/** An event handler is an expression, or else a script with inlined ones. */
const eventHandler: Action = {
  ...editing(1000, setInPlace),
  compile(instruction) {
    const { value, attribute, template } = instruction;
    const script = deferred(() =>
      compileNodes([{ kind: 'text', text: value, offset: attribute.offset }], template, 'javascript'),
    );
    const evaluate = instruction.compile('script', (parser) => parser.attempt() ?? script);
    return (output) => attributeText(evaluate(output.context));
  },
};

/** What `th:name` does when Thymeleaf has no special meaning for it. */
export function anyAttribute(name: string): Action {
  if (FLAGS.has(name))
    return {
      ...onValue(1000, (_, value) => (truth(value) ? name : '')),
      keepsTag: true,
      edit: (tag, on) => setFlag(tag, name, on !== ''),
    };
  if (/^on[a-z]+$/.test(name)) return eventHandler;
  if (KEPT.has(name) || KNOWN.has(name))
    return editing(name === 'value' ? 1010 : 1000, setInPlace, /^(href|src)$/.test(name) ? 'markup' : undefined);
  return editing(LAST, setInPlace, 'markup');
}

function assigning(precedence: number, join?: (old: string, added: string) => string): Action {
  const compile: Action['compile'] = (instruction) => {
    const evaluate = instruction.compile('markup', (parser) => {
      const all = pairs(parser);
      return (context) => all.map(([name, value]) => [text(name(context)), value(context)] as const);
    });
    return ({ tag, context }) => {
      for (const [name, value] of evaluate(context)) {
        if (value === NO_OPERATION) continue;
        if (!/^[^\s"'<>/=]+$/.test(name)) throw misfit(name, 'the name of an attribute');
        const escaped = attributeText(value);
        if (!join && FLAGS.has(name)) setFlag(tag, name, truth(value));
        else if (escaped) tag.set(name, join ? join(tag.get(name) ?? '', escaped) : escaped);
        else if (!join) tag.remove(name);
      }
    };
  };
  return { precedence, compile };
}

export function append(tag: Tag, name: string, added: string): void {
  if (added) tag.set(name, tag.get(name) ? `${tag.get(name)} ${added}` : added);
}

const both = (...names: string[]): Action =>
  editing(990, (tag, escaped) => names.forEach((name) => (escaped ? tag.set(name, escaped) : tag.remove(name))));

function content(precedence: number, escapes: boolean): Action {
  const write = (output: Output, value: unknown, { mode }: Instruction): void => {
    const isMarkup = !escapes && value instanceof Fragment;
    output.body = isMarkup ? (context) => value.render(context) : escapes ? ESCAPES[mode](value) : written(value);
  };
  return { ...onValue(precedence, write, escapes ? undefined : 'markup'), keepsTag: true };
}

const removal: Action = {
  precedence: 1600,
  keepsTag: true,
  compile(instruction) {
    const { element, template, mode } = instruction;
    const first = element.children.find(({ kind }) => kind === 'element');
    const kept = element.children.filter((node) => node.kind !== 'element' || node === first);
    const allButFirst = deferred(() => compileNodes(kept, template, mode));
    return onValue(0, (output, value) => {
      const what = written(value).toLowerCase();
      if (what === 'all') output.keeps = 'nothing';
      else if (what === 'tag' || what === 'tags') output.keeps = 'body';
      else if (what === 'body') output.body &&= '';
      else if (what === 'all-but-first') output.body &&= allButFirst;
      else if (what !== 'none' && value !== null)
        throw misfit(value, 'something to remove', 'write all, body, tag, all-but-first or none');
    }).compile(instruction);
  },
};

const assertion: Action = {
  precedence: 1550,
  keepsTag: true,
  compile(instruction) {
    const holds = instruction.compile(undefined, (parser) => {
      const claims = parser.all(() => parser.expression());
      return (context) => claims.every((claim) => truth(claim(context)));
    });
    return ({ context }) => {
      if (!holds(context))
        throw templateFailed('this assertion does not hold', { help: 'check the values that it names' });
    };
  },
};

/** Read when the template is compiled, so there is nothing left to do. */
const mark = (precedence: number): Action => ({ precedence, keepsTag: true, compile: () => () => {} });

export const ACTIONS = new Map<string, Action>([
  ['attr', assigning(700)],
  ['attrprepend', assigning(800, (old, added) => added + old)],
  ['attrappend', assigning(900, (old, added) => old + added)],
  ['alt-title', both('alt', 'title')],
  ['lang-xmllang', both('lang', 'xml:lang')],
  ['inline', mark(1000)],
  ['classappend', editing(1100, (tag, added) => append(tag, 'class', added))],
  ['styleappend', editing(1100, (tag, added) => append(tag, 'style', added))],
  ['text', content(1300, true)],
  ['utext', content(1400, false)],
  ['fragment', mark(1500)],
  ['assert', assertion],
  ['remove', removal],
  ['ref', mark(10_000)],
]);
