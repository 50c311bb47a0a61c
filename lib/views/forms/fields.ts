// What every kind of page needs to show a bound field.
import { shapeOf } from '../../expression/members';
import { compareNumbers, isNumber, parseNumber } from '../../expression/numbers';
import { Enum } from '../../jdk/lang/enum';
import { equals, text } from '../../jdk/lang/objects';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import type { BindStatus } from '../../mvc/view/bind-status';

/** A value as a form shows it: null is nothing. */
export function displayText(value: unknown): string {
  if (value === null || value === undefined) return '';
  return Array.isArray(value) ? `{${value.map(text).join(', ')}}` : text(value);
}

/** The field's formatted value, or the text that was rejected. */
export const fieldText = (status: BindStatus): string => displayText(status.getValue());

/** A candidate value as the field would show it. */
export const candidateText = (status: BindStatus, value: unknown): string =>
  typeof value === 'string' || value === null ? displayText(value) : status.format(value);

export const idOfPath = (path: string): string => path.replace(/[[\]]/g, '');

export function isBooleanField(status: BindStatus): boolean {
  return /^(boolean|java\.lang\.Boolean)$/.test(status.getValueType()?.name ?? '');
}

export function isTicked(status: BindStatus): boolean {
  return /^true$/i.test(fieldText(status));
}

/** Other spellings of a number or a boolean, such as `170` for `170.0` and `yes` for `true`. */
function readsAs(written: string, value: unknown): boolean {
  if (typeof value === 'boolean') return (value ? /^(on|yes|1)$/i : /^(off|no|0)$/i).test(written);
  const number = isNumber(value) ? parseNumber(written) : undefined;
  return number !== undefined && compareNumbers(number, value) === 0;
}

/** Whether the field is the candidate, or holds it. */
export function isSelected(status: BindStatus, candidate: unknown): boolean {
  if (equals(status.getValue(), candidate)) return true;
  const bound = status.getActualValue() ?? status.getValue();
  if (bound === null) return false;
  const wanted = candidateText(status, candidate);
  const matches = (value: unknown): boolean =>
    equals(value, candidate) ||
    readsAs(wanted, value) ||
    (value instanceof Enum ? value.name() : displayText(value)) === wanted ||
    (value !== null && candidateText(status, value) === wanted);
  const held = shapeOf(bound as {}) === 'map' ? Array.from(entriesOf(bound)!, ([key]) => key) : elementsOf(bound);
  return held ? [...held].some(matches) : matches(bound);
}
