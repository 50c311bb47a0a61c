import { IllegalArgumentException, IllegalStateException } from '../../jdk/lang/exceptions';
import type { Runnable } from '../../jdk/lang/interfaces';
import type { Throwable } from '../../jdk/lang/throwable';
import type { Lambda, long } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { encode } from '../../source/charsets';
import { TextConverter } from '../converters/api';
import { MediaType } from '../http/media-type';
import { memo } from '../memo';
import type { ControllerPlan } from '../method/controller-plan';
import { DeferredResult } from './late';
import type { Deliver } from './results';

/** Text as it is, or a value for a converter. */
type Piece = string | { readonly value: unknown };

/** @java org.springframework.web.servlet.mvc.method.annotation.SseEmitter$SseEventBuilder */
export class SseEventBuilder {
  /** @internal */
  readonly pieces: Piece[] = [];

  #add(...pieces: Piece[]): SseEventBuilder {
    this.pieces.push(...pieces, '\n');
    return this;
  }

  id(id: string): SseEventBuilder {
    return this.#add(`id:${id}`);
  }

  name(name: string): SseEventBuilder {
    return this.#add(`event:${name}`);
  }

  reconnectTime(millis: long): SseEventBuilder {
    return this.#add(`retry:${millis}`);
  }

  comment(comment: string): SseEventBuilder {
    return this.#add(`:${comment}`);
  }

  data(value: unknown, _type?: MediaType): SseEventBuilder {
    return this.#add('data:', typeof value === 'string' ? value : { value });
  }
}

/** An answer that is sent piece by piece. @java org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter */
export class ResponseBodyEmitter {
  /** @internal */
  readonly end: DeferredResult;
  /** What is sent before the handler has returned. */
  readonly #early: Piece[][] = [];
  #write: (pieces: Piece[]) => unknown = (pieces) => this.#early.push(pieces);

  constructor(timeout: long | null = null) {
    this.end = new DeferredResult(timeout);
  }

  /** A String is sent as it is and anything else as JSON, which is what the usual types ask for. */
  send(value: unknown, _type?: MediaType): void {
    this.emit([typeof value === 'string' ? value : { value }]);
  }

  /** @internal */
  protected emit(pieces: Piece[]): void {
    if (this.end.hasResult()) throw new IllegalStateException('ResponseBodyEmitter has already completed');
    this.#write(pieces);
  }

  complete(): void {
    this.end.setResult(null);
  }

  completeWithError(failure: Throwable): void {
    this.end.setErrorResult(failure);
  }

  onTimeout(callback: Lambda<Runnable, 'run'>): void {
    this.end.onTimeout(callback);
  }

  onCompletion(callback: Lambda<Runnable, 'run'>): void {
    this.end.onCompletion(callback);
  }

  /** @internal */
  connect(write: (pieces: Piece[]) => void): void {
    this.#write = write;
    this.#early.splice(0).forEach(write);
  }
}

/** @java org.springframework.web.servlet.mvc.method.annotation.SseEmitter */
export class SseEmitter extends ResponseBodyEmitter {
  static event(): SseEventBuilder {
    return new SseEventBuilder();
  }

  override send(event: unknown, _type?: MediaType): void {
    this.emit([...(event instanceof SseEventBuilder ? event : SseEmitter.event().data(event)).pieces, '\n']);
  }
}

export function emitterResult({ converters, runner }: ControllerPlan): Deliver {
  const writerOf = memo((type: Class) => {
    const converter = converters.find((each) => each instanceof TextConverter && each.canWrite(type, null)) as
      TextConverter | undefined;
    if (!converter) throw new IllegalArgumentException(`No suitable converter for ${type}`);
    return converter.textWriter(new Type(type));
  });
  const textOf = (piece: Piece): string =>
    typeof piece === 'string' ? piece : writerOf(Class.ofValue(piece.value))(piece.value);
  return async (value, call) => {
    call.setRequestHandled(true);
    const [emitter, { response }] = [value as ResponseBodyEmitter | null, call];
    if (emitter instanceof SseEmitter) response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE);
    emitter?.connect((pieces) => {
      response.getOutputStream().write(encode(pieces.map(textOf).join(''), 'UTF-8'));
      response.flushBuffer();
    });
    await emitter?.end.outcome(runner.asyncTimeout);
  };
}
