import { IOException } from '../../jdk/io/exceptions';
import { Exception } from '../../jdk/lang/exceptions';
import { toThrowable } from '../../jdk/lang/throwable';
import { Diagnostic, explain } from '../../source/diagnostic';
import { JsonFailure } from '../json/failure';

/** @java com.fasterxml.jackson.core.JacksonException */
export class JacksonException extends IOException {
  getOriginalMessage(): string | null {
    return this.getMessage();
  }
}
/** @java com.fasterxml.jackson.core.JsonProcessingException */
export class JsonProcessingException extends JacksonException {}
/** @java com.fasterxml.jackson.core.JsonParseException */
export class JsonParseException extends JsonProcessingException {}
/** @java com.fasterxml.jackson.core.JsonGenerationException */
export class JsonGenerationException extends JsonProcessingException {}
/** @java com.fasterxml.jackson.databind.JsonMappingException */
export class JsonMappingException extends JsonProcessingException {}
/** @java com.fasterxml.jackson.databind.exc.InvalidDefinitionException */
export class InvalidDefinitionException extends JsonMappingException {}
/** @java com.fasterxml.jackson.databind.exc.MismatchedInputException */
export class MismatchedInputException extends JsonMappingException {}
/** @java com.fasterxml.jackson.databind.exc.InvalidFormatException */
export class InvalidFormatException extends MismatchedInputException {}
/** @java com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException */
export class UnrecognizedPropertyException extends MismatchedInputException {}

const EXCEPTIONS = {
  syntax: JsonParseException,
  mismatch: MismatchedInputException,
  format: InvalidFormatException,
  unknown: UnrecognizedPropertyException,
  definition: InvalidDefinitionException,
  cycle: JsonMappingException,
};

/** What Jackson throws for a failure of the engine, or for an exception from the app's own getter or setter. */
export function jacksonException(error: unknown): unknown {
  const failure = JsonFailure.from(error);
  if (failure) return explain(new EXCEPTIONS[failure.kind](failure.fullMessage), failure.diagnostic);
  if (error instanceof IOException || error instanceof Diagnostic) return error;
  const cause = toThrowable(error);
  return cause instanceof Exception
    ? new JsonMappingException(cause.getMessage() ?? `(was ${cause.name})`, cause)
    : error;
}
