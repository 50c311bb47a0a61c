import type { Charset } from '../../jdk/nio/charset';
import { FastJsonConfig } from '../../libraries/fastjson/config';
import { FastJSON } from '../../libraries/fastjson/json';
import { JSONException, type SerializerFeature } from '../../libraries/fastjson/options';
import { Gson } from '../../libraries/gson/gson';
import { GsonParseException } from '../../libraries/gson/options';
import type { Class } from '../../reflect/class';
import type { Type } from '../../reflect/type';
import {
  type HttpMessageConversionException,
  HttpMessageNotReadableException,
  HttpMessageNotWritableException,
} from '../exceptions';
import { MediaType } from '../http/media-type';
import { TextConverter } from './api';

function translating<A, R>(
  Failure: typeof HttpMessageConversionException,
  lead: string,
  work: (given: A) => R,
): (given: A) => R {
  return (given) => {
    try {
      return work(given);
    } catch (error) {
      if (error instanceof JSONException || error instanceof GsonParseException)
        throw new Failure(`${lead}: ${error.getMessage()}`, error);
      throw error;
    }
  };
}

/** @java com.alibaba.fastjson.support.spring.FastJsonHttpMessageConverter */
export class FastJsonHttpMessageConverter extends TextConverter<unknown> {
  #config = new FastJsonConfig();

  constructor() {
    super(MediaType.ALL);
  }

  getFastJsonConfig(): FastJsonConfig {
    return this.#config;
  }

  setFastJsonConfig(config: FastJsonConfig): void {
    this.#config = config;
  }

  setFeatures(...features: SerializerFeature[]): void {
    this.#config.setSerializerFeatures(...features);
  }

  setDateFormat(dateFormat: string): void {
    this.#config.setDateFormat(dateFormat);
  }

  setCharset(charset: Charset): void {
    this.#config.setCharset(charset);
  }

  protected supports(_type: Class): boolean {
    return true;
  }

  /** @internal */
  override charsetFor(): string {
    return this.#config.getCharset().name();
  }

  /** @internal */
  textWriter(): (value: unknown) => string {
    return translating(HttpMessageNotWritableException, 'Could not write JSON', (value) => this.#config.write(value));
  }

  /** @internal */
  textReader(type: Type): (text: string) => unknown {
    return translating(HttpMessageNotReadableException, 'JSON parse error', (text) =>
      FastJSON.parseObject(text, type, ...this.#config.getFeatures()),
    );
  }
}

/** @java com.alibaba.fastjson.support.spring.FastJsonHttpMessageConverter4 */
export class FastJsonHttpMessageConverter4 extends FastJsonHttpMessageConverter {}

/** @java org.springframework.http.converter.json.GsonHttpMessageConverter */
export class GsonHttpMessageConverter extends TextConverter<unknown> {
  constructor(private gson: Gson = new Gson()) {
    super(MediaType.APPLICATION_JSON, new MediaType('application', '*+json'));
    this.defaultCharset = 'UTF-8';
  }

  getGson(): Gson {
    return this.gson;
  }

  setGson(gson: Gson): void {
    this.gson = gson;
  }

  protected supports(_type: Class): boolean {
    return true;
  }

  /** @internal */
  textWriter(type: Type): (value: unknown) => string {
    return translating(HttpMessageNotWritableException, 'Could not write JSON', (value) =>
      this.gson.toJson(value, type),
    );
  }

  /** @internal */
  textReader(type: Type): (text: string) => unknown {
    return translating(HttpMessageNotReadableException, 'Could not read JSON', (text: string) =>
      this.gson.fromJson(text, type),
    );
  }
}
