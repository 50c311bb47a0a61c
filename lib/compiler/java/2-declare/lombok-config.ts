import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { unsupported } from '../../../source/problems';
import { SourceFile } from '../../../source/source-file';
import type { Unit } from './unit';

const HONOURED = /^lombok\.(accessors\.(chain|fluent)|log\.fieldname|fielddefaults\.default(private|final))$/;
/** These only concern other tools. */
const HARMLESS = /^config\.stopbubbling$|\.flagusage$|\.add\w+$|\.suppressconstructorproperties$/;

/** The settings of the `lombok.config` files in and above a file's folder, by their keys in lower case. The nearest wins. */
export function lombokConfig(unit: Unit): ReadonlyMap<string, string> {
  const settings = new Map<string, string>();
  let folder = unit.syntax.source.path;
  while (isAbsolute(folder) && folder !== dirname(folder) && settings.get('config.stopbubbling') !== 'true') {
    folder = dirname(folder);
    const path = join(folder, 'lombok.config');
    const file = existsSync(path) ? SourceFile.read(path) : undefined;
    for (const { 1: name, 2: value, index } of file?.text.matchAll(/^[ \t]*([\w.]+)[ \t]*[-+]?=[ \t]*(\S*)/gm) ?? []) {
      const key = name.toLowerCase();
      if (!settings.has(key)) settings.set(key, value);
      if (HONOURED.test(key) || HARMLESS.test(key)) continue;
      const details = { at: file!.at(index, name.length), help: 'say it in the annotations instead' };
      unit.report(
        unsupported(`beanery does not have the setting ${name}, so it has no effect`, details),
        unit.warnings,
      );
    }
  }
  return settings;
}
