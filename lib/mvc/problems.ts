import { problem } from '../source/diagnostic';

export const noRoute = problem('no-route', 'No handler is mapped to the path of a request.');
export const controllersDisplaced = problem(
  'controllers-displaced',
  'Another handler mapping took the place of the default one for annotated controllers.',
);
export const unmetCondition = problem(
  'unmet-condition',
  "A route has the request's path, but wants another method, other parameters or another media type.",
);
export const ambiguousMapping = problem('ambiguous-mapping', 'Two handlers are mapped to the same requests.');
export const unguardedPath = problem(
  'unguarded-path',
  'A handler answers a spelling of its path that its interceptor does not match.',
);
export const noAdapter = problem('no-adapter', 'A mapped bean is no kind of handler that the dispatcher can call.');
export const viewNotFound = problem('view-not-found', 'A view name leads to no page.');
export const circularView = problem('circular-view', 'A view name leads back to the path of its own request.');
export const unsafeViewName = problem('unsafe-view-name', 'A view name climbs out of the folder of its resolver.');
export const unusableResult = problem(
  'unusable-result',
  'A handler returned something that is neither a view, a model nor a body.',
);
export const unusableParameter = problem(
  'unusable-parameter',
  "A handler's parameter is of a kind that no request can fill.",
);
export const missingValue = problem('missing-value', "A request lacks a value that its handler's parameter needs.");
export const unconvertibleValue = problem(
  'unconvertible-value',
  "A request's text does not convert to the type of a parameter or field.",
);
export const rejectedForm = problem(
  'rejected-form',
  'A bound object has errors, and no `BindingResult` parameter follows it.',
);
export const noFormObject = problem('no-form-object', 'A form names an object that is not in the model.');
export const unreadableBody = problem(
  'unreadable-body',
  "A request's body is missing, malformed or of a type that no converter reads.",
);
export const unwritableBody = problem(
  'unwritable-body',
  "No converter writes a handler's result in a type that the client accepts.",
);
export const missingUpload = problem('missing-upload', 'A handler wants a file that the request does not deliver.');
export const garbledText = problem(
  'garbled-text',
  'Text outside ISO-8859-1 is read or written with no charset chosen for it.',
);
export const corsRefused = problem(
  'cors-refused',
  'A request from another origin is not allowed by the CORS settings.',
);
export const invalidMvcSetting = problem(
  'invalid-mvc-setting',
  'A setting of the dispatcher, or of one of its filters, cannot work.',
);
export const brokenGuard = problem(
  'broken-guard',
  'An interceptor uses something unsupported, so the app would run without its check.',
);
