import { currentStrand } from '../../reflect/strand';

/** Values that the running request keeps for its log lines. Lines have one format here, which leaves them out. */
export abstract class DiagnosticContext {
  /** @internal */
  protected static get values(): Map<string, unknown> {
    const strand = currentStrand();
    if (!strand.has(this)) strand.set(this, new Map());
    return strand.get(this) as Map<string, unknown>;
  }

  static put(key: string, value: unknown): void {
    this.values.set(key, value);
  }

  static remove(key: string): void {
    this.values.delete(key);
  }

  static clear(): void {
    this.values.clear();
  }
}

/** @java org.slf4j.MDC @strand */
export class MDC extends DiagnosticContext {
  static get(key: string): string | null {
    return (this.values.get(key) as string | undefined) ?? null;
  }
}

/** @java org.apache.log4j.MDC @strand */
export class Log4jMDC extends DiagnosticContext {
  static get(key: string): unknown {
    return this.values.get(key) ?? null;
  }
}
