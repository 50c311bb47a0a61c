import { MessageFormat } from '../../jdk/text/message-format';
import { levelNamed, type LevelName, type Logger, loggerNamed } from './logger';

/** @java java.util.logging.Level */
export class Level {
  static readonly OFF: Level = new Level('OFF');
  static readonly SEVERE: Level = new Level('SEVERE');
  static readonly WARNING: Level = new Level('WARNING');
  static readonly INFO: Level = new Level('INFO');
  static readonly CONFIG: Level = new Level('CONFIG');
  static readonly FINE: Level = new Level('FINE');
  static readonly FINER: Level = new Level('FINER');
  static readonly FINEST: Level = new Level('FINEST');
  static readonly ALL: Level = new Level('ALL');

  private constructor(private readonly name: string) {}

  /** @internal */
  get level(): LevelName {
    return levelNamed(this.name)!;
  }

  getName(): string {
    return this.name;
  }

  toString(): string {
    return this.name;
  }
}

/** @java java.util.logging.Logger */
export class JavaLogger {
  static readonly GLOBAL_LOGGER_NAME: string = 'global';

  private constructor(private readonly logger: Logger) {}

  static getLogger(name: string): JavaLogger {
    return new JavaLogger(loggerNamed(name));
  }

  static getGlobal(): JavaLogger {
    return JavaLogger.getLogger(JavaLogger.GLOBAL_LOGGER_NAME);
  }

  static getAnonymousLogger(): JavaLogger {
    return JavaLogger.getLogger('');
  }

  getName(): string {
    return this.logger.name;
  }

  setLevel(level: Level): void {
    this.logger.setLevel(level.level);
  }

  isLoggable(level: Level): boolean {
    return this.logger.enabled(level.level);
  }

  /** The detail is an exception, or one or an array of the message's arguments. */
  log(level: Level, message: string, detail?: unknown): void {
    if (!this.isLoggable(level)) return;
    const isError = detail instanceof Error;
    const filled =
      detail === undefined || isError || !/\{\d/.test(message)
        ? String(message)
        : new MessageFormat(message).format([detail].flat());
    this.logger.log(level.level, filled, isError ? detail : undefined);
  }

  severe(message: string): void {
    this.log(Level.SEVERE, message);
  }

  warning(message: string): void {
    this.log(Level.WARNING, message);
  }

  info(message: string): void {
    this.log(Level.INFO, message);
  }

  config(message: string): void {
    this.log(Level.CONFIG, message);
  }

  fine(message: string): void {
    this.log(Level.FINE, message);
  }

  finer(message: string): void {
    this.log(Level.FINER, message);
  }

  finest(message: string): void {
    this.log(Level.FINEST, message);
  }
}
