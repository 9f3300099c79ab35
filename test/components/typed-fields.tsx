// Each field that reads typed text: its value before the edit, and right and wrong text for it in a locale.
import { screen } from '@testing-library/react';
import fc from 'fast-check';
import {
  BoxControl,
  ColorPalette,
  ColorPicker,
  ComboboxControl,
  DatePicker,
  DateTimePicker,
  FocalPointPicker,
  FontSizePicker,
  FormTokenField,
  NumberControl,
  RangeControl,
  TextControl,
  TimePicker,
  UnitControl,
} from '../../src/index.js';
import { show, spoiltNumber, word, writtenNumber } from './typed-text.js';

/** Right text, as `{ text, value, shown }`, and wrong text, for a field of numbers within `limits`. */
function numbers(limits, toValue = (number, _unit) => number, units = ['']) {
  const outside = { min: limits.max, max: limits.max * 10, decimals: 0 };
  return {
    right: (locale) =>
      fc.tuple(writtenNumber(locale, limits), fc.constantFrom(...units)).map(([{ text, number }, unit]) => ({
        text: text + unit,
        value: toValue(number, unit.trim().toLowerCase()),
        shown: show(number, locale),
      })),
    wrong: (locale) =>
      fc.oneof(
        { weight: 4, arbitrary: spoiltNumber(locale, limits) },
        ...(limits.isEnforced ? [writtenNumber(locale, outside).map(({ text }) => text)] : []),
        ...(limits.decimals === 0 ? [fc.nat(99).map((whole) => show(whole + 0.5, locale))] : []),
      ),
  };
}

const signed = { min: -1e7, max: 1e7, isEnforced: true };
const positive = { min: 0, max: 1e7 };
const sides = (length) => ({ top: length, bottom: length, left: length, right: length });
const entriesOf = (value) => Object.entries(value).map(([key, part]) => [`field[${key}]`, String(part)]);
const limit = ({ min, max }) => ({ min, max });

const numberFields = [
  {
    name: 'NumberControl',
    Field: (props) => <NumberControl {...limit(signed)} {...props} />,
    before: 7.5,
    ...numbers(signed),
  },
  {
    name: 'TextControl for a number',
    Field: (props) => <TextControl type="number" {...limit(signed)} {...props} />,
    before: '7.5',
    ...numbers(signed, String),
  },
  {
    name: 'RangeControl',
    Field: (props) => <RangeControl max={50_000} {...props} />,
    before: 75,
    ...numbers({ min: 0, max: 50_000, decimals: 0, isEnforced: true }),
  },
  {
    name: 'UnitControl',
    Field: (props) => <UnitControl {...limit(signed)} {...props} />,
    before: '7.5%',
    ...numbers(signed, (number, unit) => number + (unit || '%'), ['', '%', 'px', ' EM', 'rem']),
  },
  {
    name: 'BoxControl',
    Field: ({ value, ...props }) => <BoxControl values={value} {...props} />,
    before: sides('7.5em'),
    submitted: entriesOf,
    ...numbers(positive, (number, unit) => sides(number + (unit || 'em')), ['', 'px', '%']),
  },
  {
    name: 'FontSizePicker',
    Field: (props) => <FontSizePicker fontSizes={[{ slug: 'fluid', size: 'max(1em, 2vw)' }]} {...props} />,
    before: 'max(1em, 2vw)',
    ...numbers(positive, (number, unit) => number + (unit || 'px'), ['', 'rem', 'vw']),
  },
  {
    name: 'FocalPointPicker',
    Field: (props) => <FocalPointPicker url="" {...props} />,
    before: { x: 1 / 3, y: 0.5 },
    submitted: entriesOf,
    ...numbers({ min: 0, max: 100, isEnforced: true }, (number) => ({ x: Number(`${number}e-2`), y: 0.5 }), [
      '',
      '%',
    ]),
  },
];

const channels = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255));
const hexOf = (rgb) => `#${rgb.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
const spellings = [
  hexOf,
  (rgb) => hexOf(rgb).slice(1).toUpperCase(),
  (rgb) => `rgb(${rgb.join(', ')})`,
  (rgb) => ` rgb(${rgb.join(' ')}) `,
];
const coloring = {
  right: () =>
    fc
      .tuple(channels, fc.constantFrom(...spellings))
      .map(([rgb, spell]) => ({ text: spell(rgb), value: hexOf(rgb), shown: hexOf(rgb) })),
  wrong: () =>
    fc.oneof(
      channels.map((rgb) => hexOf(rgb).slice(0, -1)),
      channels.map((rgb) => `${hexOf(rgb)}g`),
      fc.constantFrom('reddish', 'tango', 'rgb(1, 2)'),
    ),
};

const people = ['Ann', 'Ann Lee', 'Annika Öst', 'Zoë', 'سارة', '山田'].map((label, id) => ({
  label,
  value: `id${id}`,
}));
const person = fc.constantFrom(...people);
const fetchPeople = async (text) =>
  people.filter(({ label }) => label.toLowerCase().includes(text.trim().toLowerCase()));
const choosing = {
  before: 'id9',
  right: () =>
    fc
      .tuple(
        person,
        fc.constantFrom(
          (name) => name,
          (name) => name.toUpperCase(),
          (name) => `${name} `,
        ),
      )
      .map(([{ label, value }, spell]) => ({ text: spell(label), value, shown: label })),
  wrong: () => fc.tuple(person, word).map(([{ label }, more]) => `${label}q${more}`),
};

const addresses = fc.uniqueArray(
  word.map((name) => `${name}@x.org`),
  { minLength: 1, maxLength: 2 },
);
const comma = fc.constantFrom(',', ', ', '، ', '、');

const wordFields = [
  {
    name: 'ColorPalette',
    Field: (props) => <ColorPalette colors={[{ color: '#123456' }]} {...props} />,
    before: '#123456',
    async open() {
      screen.getByText('Custom').click();
      return screen.findByLabelText('Hex or RGB');
    },
    ...coloring,
  },
  { name: 'ColorPicker', Field: ColorPicker, before: '#123456', ...coloring },
  {
    name: 'ComboboxControl',
    Field: (props) => <ComboboxControl options={[...people, { label: 'Bo', value: 'id9' }]} {...props} />,
    ...choosing,
  },
  {
    name: 'ComboboxControl with a server',
    // The reply comes only after the user has finished.
    Field: ({ finished, ...props }) => (
      <ComboboxControl loadOptions={(text) => finished.then(() => fetchPeople(text))} {...props} />
    ),
    waitsForUser: true,
    ...choosing,
  },
  {
    name: 'FormTokenField',
    Field: (props) => (
      <FormTokenField
        tokenizeOnBlur
        validate={(token) => !token.includes('@') && 'Enter an address.'}
        {...props}
      />
    ),
    before: [],
    submitted: (tokens) => tokens.map((token) => ['field', token]),
    right: () =>
      fc.tuple(addresses, comma).map(([value, mark]) => ({ text: value.join(mark), value, shown: '' })),
    wrong: () => fc.uniqueArray(word, { minLength: 1, maxLength: 2 }).map((names) => names.join(', ')),
  },
];

const two = (number) => String(number).padStart(2, '0');
const ymd = fc.tuple(
  fc.integer({ min: 1900, max: 2099 }),
  fc.integer({ min: 1, max: 12 }),
  fc.integer({ min: 1, max: 28 }),
);
const writtenDay = fc.tuple(ymd, fc.nat(2)).map(([[year, month, day], way]) => {
  const value = `${year}-${two(month)}-${two(day)}`;
  const name = 'Jan February mar April May June July Aug Sept Oct Nov Dec'.split(' ')[month - 1];
  return {
    value,
    text: [value, `${day} ${name} ${year}`, `${year}年${month}月${day}日`][way],
    shown: `${two(day)}.${two(month)}.${year}`,
  };
});
const writtenTime = fc.tuple(fc.nat(23), fc.nat(59), fc.boolean()).map(([hour, minute, is12Hour]) => {
  const value = `${two(hour)}:${two(minute)}`;
  const text = is12Hour
    ? `${hour % 12 || 12}:${two(minute)}${hour < 12 ? 'am' : ' PM'}`
    : `${hour}.${two(minute)}`;
  return { value, text, shown: value };
});
// What these show in each locale is read back in date-text.test.ts, so here they keep to one.
const inGerman = (Picker) => (props) => (
  <div lang="de">
    <Picker {...props} />
  </div>
);

const dateFields = [
  {
    name: 'DatePicker',
    Field: inGerman(DatePicker),
    before: '1850-03-04',
    right: () => writtenDay,
    wrong: () => fc.constantFrom('31.2.2027', '4.3.20271', '4.3.2027x', '4.13.2027', '4.3.202'),
  },
  {
    name: 'TimePicker',
    Field: inGerman(TimePicker),
    before: '07:30:15',
    right: () => writtenTime,
    wrong: () => fc.constantFrom('25:00', '9:301', '9:3', '21:30 am'),
  },
  {
    name: 'DateTimePicker',
    Field: inGerman((props) => <DateTimePicker timeZone="UTC" {...props} />),
    before: '1850-03-04T07:30:00Z',
    right: () =>
      fc.tuple(writtenDay, writtenTime).map(([day, time]) => ({
        text: `${day.text} ${time.text}`,
        value: `${day.value}T${time.value}:00Z`,
        shown: `${day.shown} ${time.shown}`,
      })),
    wrong: () => fc.constantFrom('4.3.2027', '4.3.2027 9:301', '30.2.2027 9:30'),
  },
];

export const fields = [
  ...numberFields,
  ...[...wordFields, ...dateFields].map((field) => ({ ...field, isAlikeInAnyLocale: true })),
];
