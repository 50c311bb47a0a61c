import { elementType, entryTypes, mapOf, sequenceOf } from '../../beans/conversion/containers';
import { Type } from '../../reflect/type';
import type { HttpServletRequest, ServletRequest } from '../../servlet/api/request';
import { oneOrAll, pathVariablesOf } from '../dispatcher/requests';
import { ServletRequestBindingException } from '../exceptions';
import { uploadsOf } from '../multipart/uploads';
import { BindException } from './bind-exception';
import { BeanPropertyBindingResult } from './binding-result';
import { DataBinder } from './data-binder';
import { sortedParameterNames } from './plain-binder';

/** @java org.springframework.web.bind.WebDataBinder */
export class WebDataBinder extends DataBinder {
  #markerPrefix: string | null = '_';
  #defaultPrefix: string | null = '!';
  /** @internal */
  bindsEmptyFiles = true;

  setFieldMarkerPrefix(prefix: string | null): void {
    this.#markerPrefix = prefix;
  }

  setFieldDefaultPrefix(prefix: string | null): void {
    this.#defaultPrefix = prefix;
  }

  setBindEmptyMultipartFiles(binds: boolean): void {
    this.bindsEmptyFiles = binds;
  }

  /** `!name` stands in for an absent field, `_name` says that it was left unticked, and `name[]` is `name`. @internal */
  override bindValues(values: Map<string, unknown>): void {
    const [markerPrefix, defaultPrefix] = [this.#markerPrefix, this.#defaultPrefix];
    const standIn = (key: string, path: string, valueFor: (type: Type) => unknown): void => {
      const slot = values.has(path)
        ? undefined
        : (this.getBindingResult() as BeanPropertyBindingResult).wrapper.describe(path);
      if (slot?.set) values.set(path, valueFor(slot.type));
      values.delete(key);
    };
    const markers: string[] = [];
    for (const key of values.keys()) {
      if (defaultPrefix && key.startsWith(defaultPrefix))
        standIn(key, key.slice(defaultPrefix.length), () => values.get(key));
      else if (markerPrefix && key.startsWith(markerPrefix)) markers.push(key);
      else if (key.endsWith('[]')) standIn(key, key.slice(0, -2), () => values.get(key));
    }
    for (const key of markers) standIn(key, key.slice(markerPrefix!.length), untickedValue);
    super.bindValues(values);
  }
}

export function untickedValue(type: Type): unknown {
  if (type.name === 'boolean' || type.name === 'java.lang.Boolean') return false;
  if (elementType(type)) return sequenceOf(type.raw, []);
  return entryTypes(type) ? mapOf(type.raw, []) : null;
}

/** @java org.springframework.web.bind.ServletRequestDataBinder */
export class ServletRequestDataBinder extends WebDataBinder {
  bind(request: ServletRequest): void {
    this.bindValues(valuesOf(request as HttpServletRequest, this.bindsEmptyFiles));
  }

  closeNoCatch(): void {
    const result = this.getBindingResult();
    if (result.hasErrors())
      throw new ServletRequestBindingException(
        `Errors binding onto object '${this.getObjectName()}'`,
        new BindException(result),
      );
  }
}

/** A request's parameters by sorted name, then its files, then its path variables. */
export function valuesOf(request: HttpServletRequest, withEmptyFiles = true): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const name of sortedParameterNames(request)) values.set(name, oneOrAll(request.getParameterValues(name)));
  for (const [name, files] of uploadsOf(request)?.getMultiFileMap() ?? []) {
    if (withEmptyFiles || files.size() > 1 || !files.get(0).isEmpty())
      values.set(name, files.size() > 1 ? files : files.get(0));
  }
  const variables = pathVariablesOf(request);
  if (variables?.size()) for (const [name, value] of variables) if (!values.has(name)) values.set(name, value);
  return values;
}
