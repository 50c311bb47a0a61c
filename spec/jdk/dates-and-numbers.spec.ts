import { expect } from 'chai';
import fc from 'fast-check';
import { Throwable } from '../../lib/jdk/lang/throwable';
import { BigDecimal } from '../../lib/jdk/math/big-decimal';
import { RoundingMode } from '../../lib/jdk/math/rounding-mode';
import { SimpleDateFormat } from '../../lib/jdk/text/date-format';
import { MessageFormat } from '../../lib/jdk/text/message-format';
import { DecimalFormat } from '../../lib/jdk/text/number-format';
import { JavaDate } from '../../lib/jdk/time/date';
import { DateTimeFormatter } from '../../lib/jdk/time/date-time-formatter';
import { Duration } from '../../lib/jdk/time/duration';
import { Period } from '../../lib/jdk/time/period';
import { Instant } from '../../lib/jdk/time/instant';
import { LocalDate } from '../../lib/jdk/time/local-date';
import { TimeZone } from '../../lib/jdk/time/time-zone';
import { ZoneId } from '../../lib/jdk/time/zone-id';
import { ZonedDateTime } from '../../lib/jdk/time/zoned-date-time';

const RUNS = { seed: 6, numRuns: 300 };
const epochMilli = fc.integer({ min: Date.UTC(1950, 0), max: Date.UTC(2100, 0) });
const zoneId = fc.constantFrom('UTC', 'Asia/Shanghai', 'America/New_York', 'Australia/Lord_Howe');
const decimal = fc
  .tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.integer({ min: -12, max: 12 }))
  .map(([unscaled, scale]) => new BigDecimal(unscaled, scale));
const textOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((chosen) => chosen.join(''));

/** Bad input may fail, but only with an exception that Java code can catch by name. */
function survives(work: () => unknown): void {
  try {
    expect(String(work())).not.to.match(/undefined|NaN/);
  } catch (error) {
    if (!(error instanceof Throwable)) throw error;
  }
}

describe('dates', () => {
  it("agree with JavaScript's calendar", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -6e13, max: 2e14 }),
        (when) => Instant.ofEpochMilli(when).toString() === new Date(when).toISOString().replace('.000', ''),
      ),
      RUNS,
    );
  });

  it('are JavaScript dates, and take them', () => {
    expect(new JavaDate(5).toISOString()).to.equal('1970-01-01T00:00:00.005Z');
    expect(new JavaDate(5).after(new Date(4))).to.equal(true);
    expect(new SimpleDateFormat('SSS').format(new Date(5))).to.equal('005');
  });

  it('read back what they print, in any zone', () => {
    fc.assert(
      fc.property(epochMilli, zoneId, (when, id) => {
        const format = new SimpleDateFormat('EEE yyyyMMdd hh:mm:ss.SSS a XXX');
        format.setTimeZone(TimeZone.getTimeZone(id));
        format.setLenient(false);
        expect(format.parse(format.format(when)).getTime()).to.equal(when);
        const zoned = Instant.ofEpochMilli(when).atZone(ZoneId.of(id));
        expect(ZonedDateTime.parse(zoned.toString()).equals(zoned)).to.equal(true);
      }),
      RUNS,
    );
  });

  it('arrive where the amount between them leads', () => {
    fc.assert(
      fc.property(epochMilli, epochMilli, (a, b) => {
        const [start, end] = [a, b].map((when) => Instant.ofEpochMilli(when));
        expect(start.plus(Duration.parse(Duration.between(start, end).toString())).equals(end)).to.equal(true);
        const [first, last] = [Math.min(a, b), Math.max(a, b)].map((when) =>
          LocalDate.ofEpochDay(Math.floor(when / 864e5)),
        );
        expect(first.plus(Period.between(first, last)).equals(last)).to.equal(true);
      }),
      RUNS,
    );
  });

  it('survive any pattern and any text', () => {
    const pattern = textOf(
      ...'GyYuQMLdDEeFwWaHhkKmsSnzZXxVOb'.split(''),
      'yyyy',
      'MMM',
      'ZZZZ',
      "'",
      '[',
      ']',
      '-',
      ' ',
    );
    const text = textOf(
      '2024',
      '0',
      '1',
      '99999999999',
      '-',
      '+08:00',
      'Z',
      'Mar',
      'Tue',
      'PM',
      'GMT',
      'Asia/Tokyo',
      ' ',
    );
    const zoned = Instant.ofEpochMilli(1e12).atZone(ZoneId.of('Asia/Tokyo'));
    fc.assert(
      fc.property(pattern, text, (written, given) => {
        const [legacy, modern] = [() => new SimpleDateFormat(written), () => DateTimeFormatter.ofPattern(written)];
        survives(() => legacy().parse(given));
        survives(() => modern().parse(given));
        survives(() => legacy().format(1e12));
        survives(() => modern().format(zoned));
        survives(() => legacy().parse(legacy().format(1e12)));
        survives(() => modern().parse(modern().format(zoned)));
        survives(() => new JavaDate(given));
      }),
      { ...RUNS, numRuns: 600 },
    );
  });
});

describe('decimals', () => {
  it('read back what they print', () => {
    fc.assert(
      fc.property(decimal, (value) => new BigDecimal(value.toString()).equals(value)),
      RUNS,
    );
  });

  it('divide what they multiplied', () => {
    fc.assert(
      fc.property(decimal, decimal, (a, b) => b.signum() === 0 || a.multiply(b).divide(b).equals(a)),
      RUNS,
    );
  });

  it('round as toFixed does, on the exact value', () => {
    const format = new DecimalFormat('0.00');
    format.setRoundingMode(RoundingMode.HALF_UP);
    fc.assert(
      fc.property(fc.nat(1e9), (thousandths) => format.format(thousandths / 1000) === (thousandths / 1000).toFixed(2)),
      RUNS,
    );
  });

  it('refuse to write out a billion zeros', () => {
    const huge = new BigDecimal('1e999999999');
    expect(huge.compareTo(BigDecimal.ONE)).to.equal(1);
    expect(() => huge.add(BigDecimal.ONE)).to.throw('more than 100000 digits');
  });

  it('survive any pattern and any text', () => {
    const pattern = textOf('#', '0', ',', '.', ';', 'E', '%', '¤', '-', "'", 'x');
    const message = textOf('{0', '{1', '}', '{', ',', 'number', 'date', 'choice', '0#a|1<b', "'", '#.#');
    fc.assert(
      fc.property(
        pattern,
        message,
        fc.double({ noNaN: true }),
        textOf('1', '0', ',', '.', '-', 'E', '%'),
        (written, template, value, given) => {
          survives(() => new DecimalFormat(written).format(value));
          survives(() => new DecimalFormat(written).parse(given));
          survives(() => MessageFormat.format(template, value));
        },
      ),
      { ...RUNS, numRuns: 1000 },
    );
  });
});
