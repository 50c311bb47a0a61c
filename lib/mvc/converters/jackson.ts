import { InvalidDefinitionException, JsonProcessingException } from '../../libraries/jackson/exceptions';
import { SerializationFeature } from '../../libraries/jackson/features';
import type { ObjectMapper } from '../../libraries/jackson/object-mapper';
import { Jackson2ObjectMapperBuilder } from '../../libraries/jackson/spring-builder';
import { springHas } from '../../libraries/spring/versions';
import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import {
  HttpMessageConversionException,
  HttpMessageNotReadableException,
  HttpMessageNotWritableException,
} from '../exceptions';
import { MediaType } from '../http/media-type';
import { TextConverter } from './api';

/** @java org.springframework.http.converter.json.MappingJackson2HttpMessageConverter */
export class MappingJackson2HttpMessageConverter extends TextConverter<unknown> {
  #mapper?: ObjectMapper;
  #prefix = '';
  #readers = new WeakMap<Type, (text: string) => unknown>();

  constructor(mapper?: ObjectMapper) {
    super(MediaType.APPLICATION_JSON, new MediaType('application', '*+json'));
    this.#mapper = mapper;
    if (springHas('jsonCharset')) this.defaultCharset = 'UTF-8';
  }

  setObjectMapper(mapper: ObjectMapper): void {
    this.#mapper = mapper;
    this.#readers = new WeakMap();
  }

  /** Made on first use, so that an app with no JSON never loads Jackson. */
  getObjectMapper(): ObjectMapper {
    return (this.#mapper ??= Jackson2ObjectMapperBuilder.json().build());
  }

  setPrettyPrint(pretty: boolean): void {
    this.getObjectMapper().configure(SerializationFeature.INDENT_OUTPUT, pretty);
  }

  setJsonPrefix(prefix: string): void {
    this.#prefix = prefix;
  }

  setPrefixJson(prefixes: boolean): void {
    this.#prefix = prefixes ? ")]}', " : '';
  }

  protected supports(_type: Class): boolean {
    return true;
  }

  override canWrite(type: Class, mediaType: MediaType | null): boolean {
    const isUnicode = mediaType?.charset?.startsWith('UTF') ?? true;
    return (
      isUnicode &&
      super.canWrite(type, mediaType) &&
      (type.name === 'java.lang.String' || this.getObjectMapper().canWrite(type))
    );
  }

  /** @internal */
  textWriter(type: Type, view?: Class): (value: unknown) => string {
    if (type.raw.is(MappingJacksonValue)) {
      return (given) => {
        const wrapper = given as MappingJacksonValue;
        return this.textWriter(
          Type.of('java.lang.Object'),
          wrapper.getSerializationView() ?? undefined,
        )(wrapper.getValue());
      };
    }
    const write = this.getObjectMapper().writerFor(type, view);
    return (value) => {
      try {
        return this.#prefix + write(value);
      } catch (error) {
        throw translated(error, HttpMessageNotWritableException, 'Could not write JSON');
      }
    };
  }

  /** @internal */
  textReader(type: Type): (text: string) => unknown {
    return (written) => {
      try {
        if (!this.#readers.has(type)) this.#readers.set(type, this.getObjectMapper().readerFor(type));
        return this.#readers.get(type)!(written);
      } catch (error) {
        throw translated(error, HttpMessageNotReadableException, 'JSON parse error');
      }
    };
  }
}

/** A class that Jackson cannot handle is the app's fault, and not the client's. */
function translated(error: unknown, Failure: typeof HttpMessageConversionException, lead: string): unknown {
  if (error instanceof InvalidDefinitionException)
    return new HttpMessageConversionException('Type definition error', error);
  return error instanceof JsonProcessingException
    ? new Failure(`${lead}: ${error.getOriginalMessage()}`, error)
    : error;
}

/** @java org.springframework.http.converter.json.MappingJacksonHttpMessageConverter */
export class MappingJacksonHttpMessageConverter extends MappingJackson2HttpMessageConverter {}

/** A body whose `@JsonView` is chosen at run time. @java org.springframework.http.converter.json.MappingJacksonValue */
export class MappingJacksonValue {
  #view: Class | null = null;

  constructor(private value: unknown) {}

  setValue(value: unknown): void {
    this.value = value;
  }

  getValue(): unknown {
    return this.value;
  }

  setSerializationView(view: ClassLike | null): void {
    this.#view = view && Class.of(view);
  }

  getSerializationView(): Class | null {
    return this.#view;
  }
}
