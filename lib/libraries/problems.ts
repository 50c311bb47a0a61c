import { problem } from '../source/diagnostic';

export const malformedJson = problem('malformed-json', 'Text that was read as JSON is not JSON, or passes a limit.');
export const jsonMismatch = problem(
  'json-mismatch',
  'A JSON value does not fit the property or the type that it is read into.',
);
export const unmappableClass = problem(
  'unmappable-class',
  'A class lacks what JSON needs: getters to be written, or a constructor to be read.',
);
export const jsonCycle = problem('json-cycle', 'Objects that are written as JSON refer to each other in a circle.');
export const loggingSetting = problem(
  'logging-setting',
  'A logging configuration asks for something that the one logger does not do, such as writing to a file.',
);
