import { Component, Controller } from '../beans/annotations';
import type { ClassLike, long } from '../reflect/aliases';
import { annotation } from '../reflect/annotation';
import { RequestMethod } from './http/http-method';
import type { HttpStatus } from './http/http-status';

const MAPPING = { value: [], path: [], name: '', params: [], headers: [], consumes: [], produces: [] };
const NAMED = { value: '', name: '', required: true };
const DEFAULTED = { ...NAMED, defaultValue: undefined };
const ADVICE = { value: [], basePackages: [], basePackageClasses: [], assignableTypes: [], annotations: [] };

export type Mapping = {
  value: string[];
  path: string[];
  name: string;
  params: string[];
  headers: string[];
  consumes: string[];
  produces: string[];
};
type Named = { value: string; name: string; required: boolean };
type Defaulted = { value: string; name: string; required: boolean; defaultValue: string | undefined };
type Advice = {
  value: string[];
  basePackages: string[];
  basePackageClasses: ClassLike[];
  assignableTypes: ClassLike[];
  annotations: ClassLike[];
};

export const RequestMapping = annotation<{
  value: string[];
  path: string[];
  name: string;
  params: string[];
  headers: string[];
  consumes: string[];
  produces: string[];
  method: RequestMethod[];
}>('org.springframework.web.bind.annotation.RequestMapping', { ...MAPPING, method: [] }, { alias: 'path' });

export const GetMapping = annotation<Mapping>('org.springframework.web.bind.annotation.GetMapping', MAPPING, {
  alias: 'path',
  meta: () => [RequestMapping({ method: RequestMethod.GET })],
});

export const PostMapping = annotation<Mapping>('org.springframework.web.bind.annotation.PostMapping', MAPPING, {
  alias: 'path',
  meta: () => [RequestMapping({ method: RequestMethod.POST })],
});

export const PutMapping = annotation<Mapping>('org.springframework.web.bind.annotation.PutMapping', MAPPING, {
  alias: 'path',
  meta: () => [RequestMapping({ method: RequestMethod.PUT })],
});

export const PatchMapping = annotation<Mapping>('org.springframework.web.bind.annotation.PatchMapping', MAPPING, {
  alias: 'path',
  meta: () => [RequestMapping({ method: RequestMethod.PATCH })],
});

export const DeleteMapping = annotation<Mapping>('org.springframework.web.bind.annotation.DeleteMapping', MAPPING, {
  alias: 'path',
  meta: () => [RequestMapping({ method: RequestMethod.DELETE })],
});

export const RequestParam = annotation<Defaulted>('org.springframework.web.bind.annotation.RequestParam', DEFAULTED, {
  alias: 'name',
});

export const RequestHeader = annotation<Defaulted>('org.springframework.web.bind.annotation.RequestHeader', DEFAULTED, {
  alias: 'name',
});

export const CookieValue = annotation<Defaulted>('org.springframework.web.bind.annotation.CookieValue', DEFAULTED, {
  alias: 'name',
});

export const PathVariable = annotation<Named>('org.springframework.web.bind.annotation.PathVariable', NAMED, {
  alias: 'name',
});

export const RequestPart = annotation<Named>('org.springframework.web.bind.annotation.RequestPart', NAMED, {
  alias: 'name',
});

export const RequestAttribute = annotation<Named>('org.springframework.web.bind.annotation.RequestAttribute', NAMED, {
  alias: 'name',
});

export const SessionAttribute = annotation<Named>('org.springframework.web.bind.annotation.SessionAttribute', NAMED, {
  alias: 'name',
});

export const MatrixVariable = annotation<{
  value: string;
  name: string;
  required: boolean;
  defaultValue: string | undefined;
  pathVar: string;
}>('org.springframework.web.bind.annotation.MatrixVariable', { ...DEFAULTED, pathVar: '' }, { alias: 'name' });

export const RequestBody = annotation<{ required: boolean }>('org.springframework.web.bind.annotation.RequestBody', {
  required: true,
});

export const ResponseBody = annotation('org.springframework.web.bind.annotation.ResponseBody', {});

export const ResponseStatus = annotation<{ value: HttpStatus; code: HttpStatus; reason: string }>(
  'org.springframework.web.bind.annotation.ResponseStatus',
  { value: undefined, code: undefined, reason: '' },
  { alias: 'code' },
);

export const ModelAttribute = annotation<{ value: string; name: string; binding: boolean }>(
  'org.springframework.web.bind.annotation.ModelAttribute',
  { value: '', name: '', binding: true },
  { alias: 'name' },
);

export const SessionAttributes = annotation<{ value: string[]; names: string[]; types: ClassLike[] }>(
  'org.springframework.web.bind.annotation.SessionAttributes',
  { value: [], names: [], types: [] },
  { alias: 'names' },
);

export const InitBinder = annotation<{ value: string[] }>('org.springframework.web.bind.annotation.InitBinder', {
  value: [],
});

export const ExceptionHandler = annotation<{ value: ClassLike[] }>(
  'org.springframework.web.bind.annotation.ExceptionHandler',
  { value: [] },
);

export const RestController = annotation<{ value: string }>(
  'org.springframework.web.bind.annotation.RestController',
  { value: '' },
  { meta: () => [Controller(), ResponseBody()] },
);

export const ControllerAdvice = annotation<Advice>('org.springframework.web.bind.annotation.ControllerAdvice', ADVICE, {
  alias: 'basePackages',
  meta: () => [Component()],
});

export const RestControllerAdvice = annotation<Advice>(
  'org.springframework.web.bind.annotation.RestControllerAdvice',
  ADVICE,
  { alias: 'basePackages', meta: () => [ControllerAdvice(), ResponseBody()] },
);

export const CrossOrigin = annotation<{
  value: string[];
  origins: string[];
  originPatterns: string[];
  allowedHeaders: string[];
  exposedHeaders: string[];
  methods: RequestMethod[];
  allowCredentials: string;
  maxAge: long;
}>(
  'org.springframework.web.bind.annotation.CrossOrigin',
  {
    value: [],
    origins: [],
    originPatterns: [],
    allowedHeaders: [],
    exposedHeaders: [],
    methods: [],
    allowCredentials: '',
    maxAge: -1,
  },
  { alias: 'origins' },
);

export const Validated = annotation<{ value: ClassLike[] }>('org.springframework.validation.annotation.Validated', {
  value: [],
});

/** @java org.springframework.web.bind.annotation.ValueConstants @interface */
export abstract class ValueConstants {
  static readonly DEFAULT_NONE = '\n\t\t\n\t\t\n\ue000\ue001\ue002\n\t\t\t\t\n';
}
