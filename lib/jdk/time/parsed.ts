import { checked, checkedDay, fieldTitle } from './chrono';
import { DateTimeException } from './exceptions';
import { applyFields, type FieldName, type FieldValues, readField, type WeekRule } from './fields';
import { DATE, INSTANT, Moment, MONTH, monthLength, OFFSET, TIME, YEAR } from './moment';
import { TemporalAccessor } from './temporal';
import { offsetZone, type Zone } from './zones';

export type Strictness = 'STRICT' | 'SMART' | 'LENIENT';

/** What the fields that a `DateTimeFormatter` read add up to. @java java.time.format.Parsed */
export class Parsed extends TemporalAccessor {
  /** @internal */
  readonly moment: Moment;
  readonly #parts: number;

  /** @internal */
  constructor(
    private readonly fields: FieldValues,
    zone: Zone | undefined,
    weeks: WeekRule,
    strictness: Strictness,
  ) {
    super();
    const parts = partsOf(fields, strictness);
    const local = resolve(fields, parts, weeks, strictness);
    const offset = fields.get('offset');
    const fixed = offset === undefined ? undefined : local.placedIn(offsetZone(checked('offset', offset)));
    this.moment = zone ? (fixed?.seenFrom(zone) ?? local.placedIn(zone)) : local;
    this.#parts = parts | (zone ? OFFSET : 0) | (zone && parts === (DATE | TIME) ? INSTANT : 0);
  }

  /** @internal */
  get parts(): number {
    return this.#parts;
  }

  /** @internal */
  override read(field: FieldName): number {
    return this.fields.get(field) ?? super.read(field);
  }

  override toString(): string {
    return `{${Array.from(this.fields, ([field, value]) => `${fieldTitle(field)}=${value}`).join(', ')}},ISO`;
  }
}

function partsOf(fields: FieldValues, strictness: Strictness): number {
  const has = (...names: FieldName[]): boolean => names.every((name) => fields.has(name));
  const hasYear = has('year') || (has('yearOfEra') && (strictness !== 'STRICT' || has('era')));
  const hasWeekDate = has('weekYear', 'week') && (has('weekday') || has('localWeekday'));
  const hasDate = hasWeekDate || (hasYear && (has('month', 'day') || has('dayOfYear')));
  const hasTime = has('hour') || has('halfDayHour', 'pm');
  return (hasDate ? DATE : 0) | (hasYear ? YEAR : 0) | (has('month') ? MONTH : 0) | (hasTime ? TIME : 0);
}

function resolve(read: FieldValues, parts: number, weeks: WeekRule, strictness: Strictness): Moment {
  const fields = new Map(read);
  if (strictness === 'LENIENT') return applyFields(fields, new Moment(0), weeks);
  const rest: FieldName[] = ['minute', 'second', 'nano'];
  const endsDay = strictness === 'SMART' && fields.get('hour') === 24 && rest.every((name) => !fields.get(name));
  if (endsDay) fields.set('hour', 0);
  for (const [name, value] of fields) checked(name, value);
  const isDate = (parts & DATE) === DATE;
  const [year, month, day] = [fields.get('year') ?? fields.get('yearOfEra'), fields.get('month'), fields.get('day')];
  if (year !== undefined && month && day) {
    if (strictness === 'SMART') fields.set('day', Math.min(day, monthLength(year, month)));
    else checkedDay(year, month, day);
  }
  const local = applyFields(fields, new Moment(0), weeks);
  for (const [name, value] of isDate ? fields : []) {
    const found = name === 'offset' ? value : readField(name, local, weeks);
    if (found !== value)
      throw new DateTimeException(
        `Conflict found: ${fieldTitle(name)} ${found} differs from ${fieldTitle(name)} ${value}`,
      );
  }
  return endsDay ? local.showing(local.epochDay + 1) : local;
}
