import type { ClassDeclaration } from '../../reflect/declarations';
import { Diagnostic, type Finding } from '../../source/diagnostic';
import type { SourceFile } from '../../source/source-file';
import { loadParser, parse } from './1-parse/parser';
import { Program } from './2-declare/program';
import { Unit } from './2-declare/unit';
import { checkClass } from './3-check/classes';
import { noFacts } from './3-check/context';
import { assignKeys } from './4-plan/keys';
import { outsideBlocking } from './4-plan/outside-blocking';
import { decide } from './4-plan/plan';
import { writeModule } from './5-write/write';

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

/** Translates a whole program. */
export async function translateJava(sources: readonly SourceFile[], around: Surroundings): Promise<Translation[]> {
  await loadParser();
  const program = new Program(around.declarations);
  const units: Unit[] = [];
  const broken: Translation[] = [];
  for (const source of sources) {
    try {
      units.push(new Unit(program, parse(source)));
    } catch (error) {
      if (!(error instanceof Diagnostic)) throw error;
      broken.push({ file: source.path, module: '', code: '', lines: [], errors: [error.toJSON()], warnings: [] });
    }
  }
  if (broken.length > 0) return broken;
  for (const unit of units) for (const { name } of unit.classes) program.add(name, () => unit);

  const classes = units.flatMap((unit) => unit.classes.flatMap(({ family }) => family));
  const keys = assignKeys(classes);
  const facts = units.map(noFacts);
  const checked = units.map((unit, index) => unit.classes.map((each) => checkClass(each, facts[index])));
  const interfaces = Object.fromEntries(
    classes
      .filter(({ flavor }) => flavor === 'interface')
      .map(({ name, members }) => [name, members.methods.filter(({ isAbstract }) => isAbstract).map(({ id }) => id)]),
  );
  const decisions = decide([...facts, outsideBlocking(program, interfaces, facts)]);
  const isSound = units.every(({ errors }) => errors.length === 0);
  return units.map((unit, index) => {
    const { code, lines } = isSound ? writeModule(unit, checked[index], keys, decisions) : { code: '', lines: [] };
    const [errors, warnings] = [unit.errors, unit.warnings].map((list) => list.map((each) => each.toJSON()));
    return { file: unit.syntax.source.path, module: unit.module, code, lines, errors, warnings };
  });
}
