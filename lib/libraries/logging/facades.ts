import { fileURLToPath } from 'node:url';
import { text } from '../../jdk/lang/objects';
import type { JavaURL } from '../../jdk/net/url';
import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { callerPosition } from '../../reflect/frames';
import { classPath } from '../../reflect/class-path';
import { configureLogging, type LevelName, type Logger, loggerNamed } from './logger';

const nameOf = (owner: string | ClassLike): string => (typeof owner === 'string' ? owner : Class.of(owner).name);

const argumentText = (value: unknown): string =>
  Array.isArray(value)
    ? `[${value.map((each) => (Array.isArray(each) ? '[...]' : text(each))).join(', ')}]`
    : text(value);

/** The methods that slf4j, log4j and commons-logging have in common. Each `{}` takes an argument, and a last one may be an exception. */
export abstract class LogFacade {
  /** @internal */
  protected readonly logger: Logger;

  /** @internal */
  constructor(owner: string | ClassLike) {
    this.logger = loggerNamed(nameOf(owner));
  }

  getName(): string {
    return this.logger.name;
  }

  isTraceEnabled(): boolean {
    return this.logger.enabled('trace');
  }

  isDebugEnabled(): boolean {
    return this.logger.enabled('debug');
  }

  isInfoEnabled(): boolean {
    return this.logger.enabled('info');
  }

  isWarnEnabled(): boolean {
    return this.logger.enabled('warn');
  }

  isErrorEnabled(): boolean {
    return this.logger.enabled('error');
  }

  isFatalEnabled(): boolean {
    return this.logger.enabled('fatal');
  }

  trace(message: unknown, ...args: unknown[]): void {
    this.write('trace', message, args);
  }

  debug(message: unknown, ...args: unknown[]): void {
    this.write('debug', message, args);
  }

  info(message: unknown, ...args: unknown[]): void {
    this.write('info', message, args);
  }

  warn(message: unknown, ...args: unknown[]): void {
    this.write('warn', message, args);
  }

  error(message: unknown, ...args: unknown[]): void {
    this.write('error', message, args);
  }

  fatal(message: unknown, ...args: unknown[]): void {
    this.write('fatal', message, args);
  }

  /** @internal */
  protected write(level: LevelName, message: unknown, args: unknown[]): void {
    if (!this.logger.enabled(level)) return;
    const error = args.at(-1) instanceof Error ? args.at(-1) : undefined;
    const values = error ? args.slice(0, -1) : [...args];
    const fill = (mark: string): string =>
      values.length === 0 ? mark : mark === '{}' ? argumentText(values.shift()) : '{}';
    this.logger.log(level, text(message).replace(/\\?\{\}/g, fill), error);
  }
}

/** @java org.slf4j.Logger */
export class Slf4jLogger extends LogFacade {
  static readonly ROOT_LOGGER_NAME: string = 'ROOT';
}

/** @java org.slf4j.LoggerFactory */
export class LoggerFactory {
  static getLogger(name: string): Slf4jLogger;
  static getLogger(type: ClassLike): Slf4jLogger;
  static getLogger(owner: string | ClassLike): Slf4jLogger {
    return new Slf4jLogger(owner);
  }
}

/** @java org.apache.commons.logging.Log */
export class CommonsLog extends LogFacade {}

/** @java org.apache.commons.logging.LogFactory */
export class LogFactory {
  static getLog(name: string): CommonsLog;
  static getLog(type: ClassLike): CommonsLog;
  static getLog(owner: string | ClassLike): CommonsLog {
    return new CommonsLog(owner);
  }
}

/** @java org.apache.log4j.Logger */
export class Log4jLogger extends LogFacade {
  static getLogger(name: string): Log4jLogger;
  static getLogger(type: ClassLike): Log4jLogger;
  static getLogger(owner: string | ClassLike): Log4jLogger {
    return new Log4jLogger(owner);
  }

  static getRootLogger(): Log4jLogger {
    return new Log4jLogger('root');
  }
}

/** @java org.apache.log4j.LogManager */
export class Log4jManager extends Log4jLogger {}

/** @java org.apache.log4j.PropertyConfigurator */
export class PropertyConfigurator {
  static configure(file: string): void;
  static configure(url: JavaURL): void;
  static configure(source: string | JavaURL): void {
    configureLogging(typeof source === 'string' ? source : fileURLToPath(source.toString()));
  }
}

/** @java org.apache.log4j.xml.DOMConfigurator */
export class DOMConfigurator extends PropertyConfigurator {}

/** @java org.apache.log4j.BasicConfigurator */
export class BasicConfigurator {
  static configure(): void {
    loggerNamed('').setLevel('debug');
  }
}

/** @java org.apache.logging.log4j.Logger */
export class Log4j2Logger extends LogFacade {}

/** @java org.apache.logging.log4j.LogManager */
export class Log4j2Manager {
  static readonly ROOT_LOGGER_NAME: string = '';

  /** Without a name, the logger is that of the calling class. */
  static getLogger(name?: string): Log4j2Logger;
  static getLogger(type: ClassLike): Log4j2Logger;
  static getLogger(owner?: string | ClassLike): Log4j2Logger {
    const file = owner === undefined ? callerPosition()?.file : undefined;
    const caller = file && [...classPath()!.declarations.values()].find(({ at }) => at?.file === file)?.name;
    return new Log4j2Logger(owner ?? caller ?? '');
  }

  static getRootLogger(): Log4j2Logger {
    return new Log4j2Logger('');
  }
}
