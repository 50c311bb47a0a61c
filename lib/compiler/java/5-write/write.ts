import type { Unit } from '../2-declare/unit';
import type { CheckedClass } from '../3-check/tree';
import type { Keys } from '../4-plan/keys';
import type { Decisions } from '../4-plan/plan';
import { writeClasses } from './classes';
import { commentLines } from './comments';
import { Module, unmark } from './module';

export interface Written {
  readonly code: string;
  readonly lines: readonly number[];
  /** The decisions that it depends on, each with its answer. */
  readonly asked: Readonly<Record<string, boolean>>;
}

export function writeModule(unit: Unit, classes: readonly CheckedClass[], keys: Keys, decisions: Decisions): Written {
  const module = new Module(unit, classes, keys, decisions);
  const body = writeClasses(classes, module);
  const heading = unit.syntax.children.filter(
    ({ type }) => type === 'package_declaration' || type === 'import_declaration',
  );
  const header = heading.flatMap(({ above = [], beside }) => [...above, beside ?? '']).filter(Boolean);
  const text = `${commentLines(header)}${header.length > 0 ? '\n' : ''}${module.imports}${body}${commentLines(unit.syntax.below)}`;
  return { ...unmark(classes.length > 0 ? text : `${text}\nexport {};\n`), asked: module.asked };
}
