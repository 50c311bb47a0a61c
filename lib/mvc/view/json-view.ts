import type { JavaSet } from '../../jdk/util/collection';
import { HashMap } from '../../jdk/util/hash-map';
import type { JavaMap } from '../../jdk/util/map';
import type { ObjectMapper } from '../../libraries/jackson/object-mapper';
import { Type } from '../../reflect/type';
import { writeBody } from '../../servlet/access';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { MappingJackson2HttpMessageConverter } from '../converters/jackson';
import { RESULT_PREFIX } from '../model/model';
import { AbstractView } from './view';

/** The model as JSON. @java org.springframework.web.servlet.view.json.MappingJackson2JsonView */
export class MappingJackson2JsonView extends AbstractView {
  readonly #converter: MappingJackson2HttpMessageConverter;
  #keys?: Set<string>;
  #unwrapsSingle = false;
  #disablesCaching = true;

  constructor(mapper?: ObjectMapper) {
    super();
    this.#converter = new MappingJackson2HttpMessageConverter(mapper);
    this.setContentType('application/json');
    this.setExposePathVariables(false);
  }

  setObjectMapper(mapper: ObjectMapper): void {
    this.#converter.setObjectMapper(mapper);
  }

  getObjectMapper(): ObjectMapper {
    return this.#converter.getObjectMapper();
  }

  setPrettyPrint(pretty: boolean): void {
    this.#converter.setPrettyPrint(pretty);
  }

  setPrefixJson(prefixes: boolean): void {
    this.#converter.setPrefixJson(prefixes);
  }

  setModelKey(key: string): void {
    this.#keys = new Set([key]);
  }

  setModelKeys(keys: JavaSet<string> | string[]): void {
    this.#keys = new Set(keys);
  }

  setExtractValueFromSingleKeyModel(unwraps: boolean): void {
    this.#unwrapsSingle = unwraps;
  }

  setDisableCaching(disables: boolean): void {
    this.#disablesCaching = disables;
  }

  protected filterModel(model: JavaMap<string, unknown>): unknown {
    const shown = new HashMap<string, unknown>(model.size());
    for (const [name, value] of model)
      if (!name.startsWith(RESULT_PREFIX) && (this.#keys?.has(name) ?? true)) shown.put(name, value);
    return this.#unwrapsSingle && shown.size() === 1 ? [...shown][0][1] : shown;
  }

  protected renderMergedOutputModel(
    model: JavaMap<string, unknown>,
    _request: HttpServletRequest,
    response: HttpServletResponse,
  ): void {
    const json = this.#converter.textWriter(Type.of('java.lang.Object'))(this.filterModel(model));
    response.setContentType(this.getContentType());
    response.setCharacterEncoding('UTF-8');
    if (this.#disablesCaching) response.addHeader('Cache-Control', 'no-store');
    writeBody(response, json, 'UTF-8');
  }
}

/** @java org.springframework.web.servlet.view.json.MappingJacksonJsonView */
export class MappingJacksonJsonView extends MappingJackson2JsonView {}
