import type { ClassDeclaration } from '../../reflect/declarations';
import { Diagnostic, type Finding } from '../../source/diagnostic';
import type { SourceFile } from '../../source/source-file';
import { loadParser, parse } from './1-parse/parser';
import { Program } from './2-declare/program';
import { Unit } from './2-declare/unit';
import { checkClass } from './3-check/classes';
import { type Facts, noFacts } from './3-check/context';
import type { CheckedClass } from './3-check/tree';
import { assignKeys, type Keys } from './4-plan/keys';
import { outsideBlocking } from './4-plan/outside-blocking';
import { decide } from './4-plan/plan';
import { writeModule } from './5-write/write';
import { type FileResult, History } from './history';

/** What the Java sources may refer to besides each other and the catalogue. */
export interface Surroundings {
  /**
   * Classes that are TypeScript already, by Java name. Their `module` is their path on the class path without an
   * extension (`com/shop/Book`).
   */
  readonly declarations: ReadonlyMap<string, ClassDeclaration>;
}

export interface Translation {
  /** The path of the `.java` file. */
  readonly file: string;
  /** Its place on the class path, from its package and without an extension (`com/shop/Book`). */
  readonly module: string;
  /** TypeScript that imports from `'beanery'` and from its neighbours by relative path. */
  readonly code: string;
  /** The Java line of each line of `code`. */
  readonly lines: readonly number[];
  /** What `javac` would refuse. Any of these stops the start. */
  readonly errors: readonly Finding[];
  /** Among them, one with the code `unsupported` for each method that will throw when called. */
  readonly warnings: readonly Finding[];
}

/** Translates a whole program. Of one that was translated before, only what an edit can affect is done again. */
export async function translateJava(sources: readonly SourceFile[], around: Surroundings): Promise<Translation[]> {
  await loadParser();
  const program = new Program(around.declarations);
  const history = new History(sources, around.declarations);
  const units = new Map<SourceFile, Unit>();
  const unitOf = (source: SourceFile): Unit =>
    units.get(source) ?? units.set(source, new Unit(program, parse(source))).get(source)!;

  const broken = history.edited.flatMap((source) => syntaxErrorIn(source, unitOf));
  if (broken.length > 0) return broken;
  const outlines = history.outlines(unitOf);
  for (const [source, { classNames }] of outlines)
    for (const name of classNames) program.add(name, () => unitOf(source));
  const keys = history.keys(() =>
    assignKeys(sources.flatMap((source) => unitOf(source).classes.flatMap(({ family }) => family))),
  );

  const checked = new Map<SourceFile, { classes: CheckedClass[]; facts: Facts }>();
  const check = (source: SourceFile): { classes: CheckedClass[]; facts: Facts } => {
    const facts = noFacts();
    if (!checked.has(source))
      checked.set(source, { classes: unitOf(source).classes.map((each) => checkClass(each, facts)), facts });
    return checked.get(source)!;
  };
  const facts = sources.map((source) => history.unaffected(source)?.facts ?? check(source).facts);
  const decisions = decide([...facts, outsideBlocking(program, facts)]);
  const isSound = [...checked.keys()].every((source) => unitOf(source).errors.length === 0);

  const results = sources.map((source): FileResult => {
    const earlier = history.unaffected(source);
    if (earlier && Object.entries(earlier.asked).every(([question, answer]) => decisions.has(question) === answer))
      return earlier;
    const { classes, facts } = check(source);
    const unit = unitOf(source);
    const { asked, ...text } = isSound
      ? writeModule(unit, classes, Object.create(keys) as Keys, decisions)
      : { code: '', lines: [], asked: {} };
    const [errors, warnings] = [unit.errors, unit.warnings].map((list) => list.map((each) => each.toJSON()));
    return { facts, asked, translation: { file: source.path, module: unit.module, ...text, errors, warnings } };
  });
  if (isSound) history.save(results);
  return results.map(({ translation }) => translation);
}

function syntaxErrorIn(source: SourceFile, read: (source: SourceFile) => Unit): Translation[] {
  try {
    read(source);
    return [];
  } catch (error) {
    if (!(error instanceof Diagnostic)) throw error;
    return [{ file: source.path, module: '', code: '', lines: [], errors: [error.toJSON()], warnings: [] }];
  }
}
