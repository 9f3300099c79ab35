// @vitest-environment node
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dateFormat } from '../../src/components/date-picker/date-format.js';
import { checkRange, dayRules } from '../../src/components/date-picker/day-rules.js';
import { DAY, dayOf, MINUTE, parseMoment, wallOf, writeTime } from '../../src/components/date-picker/iso.js';
import { settleMoment, showMoment } from '../../src/components/date-picker/moments.js';
import {
  readDayText,
  readMomentText,
  readRangeText,
  readTimeText,
} from '../../src/components/date-picker/read-text.js';
import { momentAt } from '../../src/components/date-picker/time-zone.js';
import { attempt } from '../../src/components/date-picker/tokens.js';

const locales =
  `en-US en-GB en-CA en-IN de de-CH fr fr-CA es es-MX pt-BR it nl sv da nb fi pl cs hr hu ro bg ru uk lt lv el tr he
  ar ar-EG ar-SA ar-SA-u-ca-islamic-umalqura fa-IR fa-u-ca-gregory ps ur hi bn mr ne ta th-TH th-u-nu-thai th-u-ca-gregory my vi id
  ja ja-u-ca-japanese ko zh zh-TW zh-u-nu-hanidec am sw ky kk`.split(/\s+/);

const readerFor = (locale, more = {}) => ({
  __: (text) => text,
  format: dateFormat(locale, more.order, more.is12Hour),
  today: () => '2027-01-02',
  ...more,
});
const outcome = (read) => {
  const { value, fault } = attempt(read);
  return fault ?? value;
};
const day = (locale, text, more) => outcome(() => readDayText(readerFor(locale, more), text));
const time = (locale, text, more) => outcome(() => writeTime(readTimeText(readerFor(locale, more), text)));
const range = (locale, text) => outcome(() => readRangeText(readerFor(locale), text).join('/'));
function moment(locale, text, zone, more) {
  const reader = readerFor(locale, more);
  return outcome(() => settleMoment(reader, readMomentText(reader, text), { zone, rules: dayRules({}) }));
}

describe('a date', () => {
  test.for([
    [
      'en-US',
      [
        '2027-03-04',
        '3/4/27',
        '3.4.2027',
        '4 March 2027',
        'Mar 4th, 2027',
        '04-MAR-27',
        '20270304',
        '03042027',
      ],
    ],
    [
      'en-US',
      [
        'Thursday, the 4th of March 2027',
        '2027年3月4日',
        '27年3月4日',
        '３／４／２０２７',
        '٣/٤/٢٠٢٧',
        '\u200e3/4/2027\t\n',
        '3/4/2027 0:00',
      ],
    ],
    [
      'en-GB',
      [
        '4/3/27',
        '2027/3/4',
        'March 4, 2027',
        '4 3 2027',
        '3月4日2027年',
        '"2027-03-04"',
        '04032027',
        '2027‑03‑04',
      ],
    ],
    ['de', ['4.3.27', '4. März 2027', 'Do., 4. Marz 2027', '4 March 2027']],
    ['es', ['4 de marzo de 2027', '4 mar 2027', 'jue, 4 mar 2027']],
    ['ru', ['4 марта 2027 г.', '4 март 2027']],
    ['ja', ['27/3/4', '2027年3月4日(木)', '２０２７年３月４日']],
    [
      'th-TH',
      [
        '4/3/2570',
        '4/3/2027',
        '2027-03-04',
        '2570-03-04',
        '4 มี.ค. พ.ศ. 2570',
        '๔ มีนาคม ๒๕๗๐',
        '4 March 2570',
      ],
    ],
    ['fa-IR', ['۱۴۰۵/۱۲/۱۳', '13 اسفند 1405', '2027-03-04', '۴ مارس ۲۰۲۷']],
    ['ar-SA', ['٤/٣/٢٠٢٧', '٢٥/٩/١٤٤٨ هـ', '25 رمضان 1448', '4/3/2027 م']],
  ])('in %s is read from %j', ([locale, texts]) => {
    expect(texts.map((text) => day(locale, text))).toEqual(texts.map(() => '2027-03-04'));
  });

  test.for([
    ['en-US', '2/31/2027', 'February 2027 has only 28 days.'],
    ['en-GB', '29 Feb 2100', 'February 2100 has only 28 days.'],
    ['en-US', '25/3/2027', 'There is no month 25. Enter the date as month/day/year.'],
    ['en-US', '4 Marhc 2027', '“Marhc” is not understood'],
    ['en-US', 'Friday 4 March 2027', '03/04/2027 is a Thursday.'],
    ['en-US', '3/4', 'year of four digits'],
    ['en-US', '3/4/202', 'year of four digits'],
    ['en-US', 'March 10-12', 'year of four digits'],
    ['en-US', '3/0/2027', 'Enter a date'],
    ['en-US', '0000-01-01', 'Enter a date'],
    ['en-US', 'March 2027', 'Enter a date'],
    ['en-US', '46450', 'Enter a date'],
    ['en-US', '3/4/2027'.repeat(1e4), 'Enter a date'],
    ['en-US', '2027-03-04T00:00:00Z', 'without a time'],
    ['en-US', '3/4/2027 9pm', 'without a time'],
    ['en-CA', '3/4/2027', 'This could mean 2027-04-03 or 2027-03-04.'],
    ['en-CA', '03/04/27', 'year of four digits'],
    ['th-TH', '4/3/27', 'year of four digits'],
    ['fa-IR', '1405/12/30', 'has only ۲۹ days'],
    ['fa-IR', '4 March 1405', 'Enter a date'],
  ])('in %s is refused with its cause (%#)', ([locale, text, cause]) => {
    expect(day(locale, text)).toContain(cause);
  });

  test('with two digits for its year is near today, or within the limits', () => {
    expect(['1/1/47', '1/1/48', 'tomorrow'].map((text) => day('en', text))).toEqual([
      '2047-01-01',
      '1948-01-01',
      '2027-01-03',
    ]);
    expect(day('en', '1/1/30', { allowsDay: (one) => one < '2027' })).toBe('1930-01-01');
  });

  test('is shown in the calendar and digits of its locale', () => {
    const shown = ['de', 'th-TH', 'fa-IR', 'ar-SA-u-ca-islamic-umalqura', 'ko'].map((locale) =>
      dateFormat(locale).day('2027-03-04'),
    );
    expect(shown).toEqual(['04.03.2027', '04/03/2570', '۱۴۰۵/۱۲/۱۳', '٢٥/٠٩/١٤٤٨', '2027. 03. 04.']);
    expect(dateFormat('th').day('1700-03-04')).toBe('04/03/1700 AD');
  });
});

describe('a time', () => {
  test.for([
    [
      'en-US',
      [
        '9:30pm',
        '9.30 P.M.',
        '21.30',
        '2130',
        '930p',
        '21h30',
        '9 30 pm',
        '21:30:00',
        '9:30 at night',
        '٢١:٣٠',
      ],
    ],
    ['de', ['21.30 Uhr', '21 Uhr 30', '9:30 pm']],
    ['ja', ['午後9時30分', '２１：３０']],
    ['ko', ['오후 9시 30분']],
    ['ar-EG', ['٩:٣٠ م']],
  ])('in %s is read from %j', ([locale, texts]) => {
    expect(texts.map((text) => time(locale, text))).toEqual(texts.map(() => '21:30'));
  });

  test('gets noon and midnight right', () => {
    expect(
      ['12am', '12pm', 'noon', 'midnight', '0:15', '09:15', '9pm'].map((text) => time('en', text)).join(),
    ).toBe('00:00,12:00,12:00,00:00,00:15,09:15,21:00');
  });

  test('with no AM or PM is asked about on a 12-hour clock, unless the limits settle it', () => {
    expect([
      time('en', '2:30'),
      time('de', '2:30'),
      time('en', '2:30', { allowsTime: (ms) => ms > DAY / 3 }),
    ]).toEqual(['This could mean 2:30 AM or 2:30 PM. Enter one of those.', '02:30', '14:30']);
  });

  test.for([
    '24:00',
    '9:60',
    '21:30 am',
    '9.5',
    '9:30-10',
    '-9:30',
    'pm',
    '9 March',
    '9am pm',
    '12345',
    '9pm-10pm',
    '9pm 10pm',
    '9h-10h',
    '10分',
    '21:30 UTC',
  ])('%s is refused', (text) => {
    expect(time('en-GB', text)).toMatch(/^Enter a time|not understood/);
  });
});

describe('a date and time', () => {
  test.for([
    ['3/4/27 9:30pm', '2027-03-04T21:30:00-05:00'],
    ['9pm 4 March 2027', '2027-03-04T21:00:00-05:00'],
    ['March 4, 2027 at 21.30', '2027-03-04T21:30:00-05:00'],
    ['21.30 3/4/2027', '2027-03-04T21:30:00-05:00'],
    ['3/4/27 9:00-10:00', 'Enter a time, such as 9:30 PM.'],
    ['Thu, 04 Mar 2027 10:30:00 -0800', '2027-03-04T13:30:00-05:00'],
    ['tomorrow noon', '2027-01-03T12:00:00-05:00'],
    ['2027-03-04T10:30', '2027-03-04T10:30:00-05:00'],
    ['2027-03-04T02:30:00.000Z', '2027-03-03T21:30:00-05:00'],
    ['Thu Mar 04 2027 21:30:00 GMT+0100 (Central European Standard Time)', '2027-03-04T15:30:00-05:00'],
    ['11/7/2027 1:30 AM UTC-05:00', '2027-11-07T01:30:00-05:00'],
    [
      '11/7/2027 1:30 AM',
      '1:30 AM happens twice on 11/07/2027, because the clocks go back. Choose which you mean.',
    ],
    ['3/14/2027 2:30 AM', 'There is no 2:30 AM on 03/14/2027, because the clocks go forward.'],
    ['3/4/2027', 'Enter a time after the date, such as 03/04/2027 9:30 PM.'],
    ['3/4/2027 9pm PST', '“PST” is not understood as part of a date or time.'],
    ['March 4 10:10 pm', 'Enter the date with a year of four digits, such as 12/31/2027.'],
    ['4 March 10pm', 'Enter the date with a year of four digits, such as 12/31/2027.'],
  ])('%s in New York gives %s', ([text, result]) => {
    expect(moment('en-US', text, 'America/New_York')).toBe(result);
  });

  test('knows of a half hour and a whole day that were skipped', () => {
    expect(moment('en-GB', '3/10/2027 2:15', 'Australia/Lord_Howe')).toContain('clocks go forward');
    expect(moment('en-GB', '30/12/2011 12:00', 'Pacific/Apia')).toContain('clocks go forward');
  });

  test('with no zone has no offset, and takes none', () => {
    expect(moment('en', '3/14/2027 2:30 AM')).toBe('2027-03-14T02:30:00');
    expect(moment('en', '2027-03-04T21:30Z')).toBe('Enter the time without a time zone.');
  });
});

describe('a range', () => {
  test.for([
    '3/4/27-3/10/27',
    '2027-03-04/2027-03-10',
    '2027-03-04 - 2027-03-10',
    '4 March 2027 to 10 March 2027',
    '2027年3月4日～2027年3月10日',
    '3/4/2027 3/10/2027',
  ])('is read from %s', (text) => expect(range('en', text)).toBe('2027-03-04/2027-03-10'));

  test('is refused with its cause', () => {
    const check = (ends, props, mayHaveGaps) =>
      outcome(() => checkRange(readerFor('en'), dayRules(props), ends, mayHaveGaps));
    const march = ['2027-03-04', '2027-03-10'];
    expect(range('en', '2/1/2027 – 2/30/2027')).toBe('February 2027 has only 28 days.');
    expect(range('en', '3/4/2027')).toContain('Enter two dates');
    expect(check(march.toReversed(), {})).toBe('The last day is before the first.');
    for (const props of [
      { unavailableDates: ['2027-03-08', '2027-03-06'] },
      { isInvalidDate: (date) => date.getDay() === 6 },
    ]) {
      expect(check(march, props)).toBe('The range includes 03/06/2027, which is not available.');
      expect(check(march, props, true)).toBeUndefined();
    }
    expect(check(['0001-01-01', '9999-01-01'], { unavailableDates: () => false })).toContain(
      'at most 100 years',
    );
  });
});

describe.for(locales)('in %s', (locale) => {
  const between = (min, max) =>
    fc.integer({ min: wallOf(min) / DAY, max: wallOf(max) / DAY }).map((count) => dayOf(count * DAY));
  const days = fc.oneof(between('0001-01-01', '9999-12-31'), between('1900-01-01', '2100-01-01'));
  const zones = [
    'UTC',
    'America/New_York',
    'Europe/London',
    'Australia/Lord_Howe',
    'Asia/Kathmandu',
    'America/Santiago',
    'Africa/Monrovia',
    -12_600_000,
  ];
  // The hours in which four of those zones put their clocks back in 2027.
  const changes = ['11-07T06:00', '10-31T01:00', '04-03T15:00', '04-04T03:00'].map((when) =>
    Date.parse(`2027-${when}Z`),
  );
  const zoned = fc.oneof(
    fc.tuple(fc.constantFrom(...zones), fc.integer({ min: -4e12, max: 4e12 })),
    fc
      .tuple(fc.nat(3), fc.integer({ min: -70, max: 70 }))
      .map(([at, minutes]) => [zones[[1, 2, 3, 5][at]], changes[at] + minutes * MINUTE]),
  );
  const options = fc.record({
    order: fc.constantFrom(undefined, undefined, 'dmy', 'mdy', 'ymd'),
    is12Hour: fc.constantFrom(undefined, true, false),
  });
  const run = (...args) =>
    fc.assert(fc.property(...args), {
      seed: locales.indexOf(locale),
      numRuns: 12,
    });

  test('what is shown reads back as the same value', () => {
    run(days, days, zoned, options, (one, another, [zone, instant], more) => {
      const reader = readerFor(locale, more);
      const { format } = reader;
      expect(day(locale, format.day(one), more)).toBe(one);
      expect(outcome(() => readRangeText(reader, `${format.day(one)} – ${format.day(another)}`))).toEqual([
        one,
        another,
      ]);
      const ms = Math.abs(instant) % DAY;
      expect(time(locale, format.time(ms), more)).toBe(writeTime(ms));
      const text = showMoment(reader, momentAt(instant, zone), zone);
      const value = moment(locale, text, zone, more);
      expect([text, parseMoment(value) ? Date.parse(value) : value]).toEqual([text, instant]);
    });
  });

  test.skipIf(/japanese|hanidec/.test(locale))('a date as Intl spells it out is read', () => {
    run(between('1950-01-01', '2070-01-01'), fc.constantFrom('medium', 'long', 'full'), (one, dateStyle) => {
      const text = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' }).format(wallOf(one));
      expect([text, day(locale, text)]).toEqual([text, one]);
    });
  });
});
