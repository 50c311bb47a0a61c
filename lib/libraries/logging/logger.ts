import { stackTraceLines } from '../../jdk/lang/stack-trace';
import { toThrowable } from '../../jdk/lang/throwable';
import { localMoment, printMoment } from '../../jdk/time/date';
import { classPath } from '../../reflect/class-path';
import { printable, say } from '../../source/terminal';
import { CONFIGURATION_FILES, readLevels } from './configuration';

const LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'off'] as const;
const SYNONYMS: Readonly<Record<string, LevelName>> = {
  all: 'trace',
  finest: 'trace',
  finer: 'trace',
  fine: 'debug',
  config: 'debug',
  warning: 'warn',
  severe: 'error',
};

export type LevelName = (typeof LEVELS)[number];

/** A level by its name in any of the logging libraries. */
export function levelNamed(written: string): LevelName | undefined {
  const name = written.trim().toLowerCase();
  return Object.hasOwn(SYNONYMS, name) ? SYNONYMS[name] : LEVELS.find((level) => level === name);
}

/** The levels of one app, by package or class. The root's is under the empty name. */
class Levels {
  readonly #written = new Map<string, LevelName>();
  readonly #inherited = new Map<string, number>();

  set(name: string, level: LevelName): void {
    this.#written.set(name, level);
    this.#inherited.clear();
  }

  threshold(name: string): number {
    if (!this.#inherited.has(name)) {
      const level = this.#written.get(name) ?? (name === '' ? 'info' : undefined);
      this.#inherited.set(name, level ? LEVELS.indexOf(level) : this.threshold(name.replace(/[.$]?[^.$]*$/, '')));
    }
    return this.#inherited.get(name)!;
  }
}

const levelsByApp = new WeakMap<object, Levels>();

function currentLevels(): Levels {
  const app = classPath() ?? LEVELS;
  if (!levelsByApp.has(app)) {
    levelsByApp.set(app, new Levels());
    const file = CONFIGURATION_FILES.map((name) => classPath()?.resources.get(name)).find(Boolean);
    if (file) configureLogging(file);
  }
  return levelsByApp.get(app)!;
}

/** Takes the levels from a file of logback, log4j 1 or 2, slf4j-simple or `java.util.logging`. */
export function configureLogging(file: string): void {
  for (const [name, level] of readLevels(file)) currentLevels().set(name, level);
}

/** What every logging library ends in. It writes to standard error, because standard output belongs to the app. */
export class Logger {
  readonly #levels = currentLevels();

  constructor(readonly name: string) {}

  enabled(level: LevelName): boolean {
    return level !== 'off' && LEVELS.indexOf(level) >= this.#levels.threshold(this.name);
  }

  setLevel(level: LevelName): void {
    this.#levels.set(this.name, level);
  }

  log(level: LevelName, message: string, error?: unknown): void {
    if (!this.enabled(level)) return;
    const time = printMoment(localMoment(new Date()), 'HH:mm:ss.SSS');
    const line = `${time} ${level.toUpperCase().padEnd(5)} ${printable(`${this.name} - ${message}`)}`;
    say([line, ...(error ? stackTraceLines(toThrowable(error)) : [])].join('\n'));
  }
}

export const loggerNamed = (name: string): Logger => new Logger(name);
