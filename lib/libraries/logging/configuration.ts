import { warn } from '../../source/diagnostic';
import { isFile } from '../../source/files';
import type { Position } from '../../source/position';
import { parseProperties } from '../../source/properties';
import { SourceFile } from '../../source/source-file';
import { readXml, type XmlElement } from '../../source/xml';
import { loggingSetting } from '../problems';
import { levelNamed, type LevelName } from './logger';

/** On the class path. The first that is there counts. */
export const CONFIGURATION_FILES = [
  'logback.xml',
  'log4j2.xml',
  'log4j2.properties',
  'log4j.xml',
  'log4j.properties',
  'simplelogger.properties',
  'logging.properties',
];

interface Written {
  readonly logger: string;
  readonly level: string;
  readonly at: Position;
}

/** The keys that set a level. The group, where there is one, is the logger's name. */
const LEVEL_KEYS = [
  /^log4j\.root(?:Logger|Category)$/,
  /^log4j\.(?:logger|category)\.(.+)$/,
  /^org\.slf4j\.simpleLogger\.(?:defaultLogLevel|log\.(.+))$/,
  /^rootLogger(?:\.level)?$/,
  /^(?!.*(?:Handler|appender|filter))(.*)\.level$/,
];
const WRITES_ELSEWHERE =
  /\w*(File|SMTP|JDBC|Socket)(Appender|Handler)|<(Rolling\w*File|File)\b|type\s*=\s*(Rolling\w*File|File)\b/;

export function readLevels(file: string): [logger: string, level: LevelName][] {
  if (!isFile(file)) {
    warn(
      loggingSetting(`there is no logging configuration at ${file}`, {
        help: 'check the path; until then the level is INFO',
      }),
    );
    return [];
  }
  const source = SourceFile.read(file);
  const elsewhere = WRITES_ELSEWHERE.exec(
    source.text.replace(/<!--[^]*?-->|^[ \t]*#.*/gm, (comment) => ' '.repeat(comment.length)),
  );
  if (elsewhere) {
    const at = source.at(elsewhere.index, elsewhere[0].length);
    warn(
      loggingSetting('beanery logs only to standard error, so this appender gets nothing', {
        at,
        help: 'to keep a file, start beanery with 2> app.log',
      }),
    );
  }
  return (file.endsWith('.xml') ? levelsInXml(readXml(file)) : levelsInProperties(source)).flatMap(
    ({ logger, level, at }) => {
      const known = levelNamed(level);
      if (!known && !/^\s*(inherited|null)?\s*$/i.test(level))
        warn(loggingSetting(`"${level}" is not a level`, { at, help: 'write TRACE, DEBUG, INFO, WARN, ERROR or OFF' }));
      return known ? [[logger, known]] : [];
    },
  );
}

const withVariables = (text: string, find: (name: string) => string | undefined): string =>
  text.replace(
    /\$\{(?:sys:|env:)?([^}:]+)(?::-([^}]*))?\}/g,
    (whole, name: string, otherwise?: string) => find(name) ?? process.env[name] ?? otherwise ?? whole,
  );

function levelsInProperties(source: SourceFile): Written[] {
  const entries = parseProperties(source);
  return [...entries].flatMap(([key, value]) => {
    const found = LEVEL_KEYS.map((shape) => shape.exec(key)).find(Boolean);
    if (!found) return [];
    const [level] = withVariables(value, (name) => entries.get(name) ?? entries.get(`property.${name}`)).split(',');
    const logger = entries.get(`${found[1]}.name`)?.trim() ?? found[1] ?? '';
    return [{ logger, level, at: source.at(Math.max(0, source.text.indexOf(key)), key.length) }];
  });
}

function levelsInXml(root: XmlElement): Written[] {
  const all = (element: XmlElement): XmlElement[] => [element, ...element.children.flatMap(all)];
  const named = (shape: RegExp): XmlElement[] => all(root).filter(({ name }) => shape.test(name));
  const variable = (name: string): string | undefined => {
    const found = named(/^(property|variable)$/i).find((each) => each.attribute('name') === name);
    return found && (found.attribute('value') ?? found.text);
  };
  return named(/^(async)?(root|logger|category)$/i).map((element) => ({
    logger: element.attribute('name') ?? '',
    level: withVariables(
      element.attribute('level') ?? (element.child('level') ?? element.child('priority'))?.attribute('value') ?? '',
      variable,
    ),
    at: element.at,
  }));
}
