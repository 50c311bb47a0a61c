import { toDouble } from '../../expression/numbers';
import type { BuiltIn } from './built-ins';
import { asDate, asNumber, asString, type DateKind, dateKindOf, isDate, KnownDate } from './values';

const KINDS: readonly DateKind[] = ['date', 'time', 'datetime'];

const isOfKind =
  (kind: DateKind | undefined): BuiltIn =>
  (value) =>
    isDate(value) && dateKindOf(value) === kind;

const ofKind = (kind: DateKind): Record<string, BuiltIn> => ({
  [kind]: (value, [pattern], { settings }) =>
    new KnownDate(
      isDate(value) ? asDate(value) : settings.dateFormat(kind, pattern as string | undefined).parse(asString(value)),
      kind,
    ),
  [`${kind}_if_unknown`]: (value) => new KnownDate(asDate(value), dateKindOf(value as Date) ?? kind),
  [`number_to_${kind}`]: (value) => new KnownDate(new Date(toDouble(asNumber(value))), kind),
});

/** `iso_utc_m_nz` and its like. Plain `iso` is given its zone. */
const ISO = ['iso', 'iso_utc', 'iso_local'].flatMap((stem) =>
  ['', '_h', '_m', '_ms'].flatMap((exactness) =>
    ['', '_nz'].map((zoneless): [string, BuiltIn] => [
      stem + exactness + zoneless,
      (value, [zone], { settings }) => {
        const inZone =
          stem === 'iso_local' ? settings : settings.with('time_zone', stem === 'iso' ? asString(zone) : 'UTC');
        // These show milliseconds only where there are some.
        const format = `iso${exactness === '_ms' && asDate(value).getTime() % 1000 === 0 ? '' : exactness}${zoneless}`;
        return inZone.dateText(value instanceof KnownDate ? value : asDate(value), format);
      },
    ]),
  ),
);

export const DATE_BUILT_INS: Readonly<Record<string, BuiltIn>> = Object.fromEntries([
  ...KINDS.flatMap((kind) => Object.entries(ofKind(kind))),
  ...ISO,
  ['is_date_only', isOfKind('date')],
  ['is_time', isOfKind('time')],
  ['is_datetime', isOfKind('datetime')],
  ['is_unknown_date_like', isOfKind(undefined)],
]);
