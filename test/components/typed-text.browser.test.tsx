// The rule for every field: it gives the value that was meant, or it keeps the text, shows an error, blocks its form
// and leaves the owner with the value from before the edit.
import { cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  BoxControl,
  FocalPointPicker,
  FontSizePicker,
  NumberControl,
  RangeControl,
  TextControl,
  UnitControl,
} from '../../src/index.js';
import { locales, show, spoiltNumber, writtenNumber } from './typed-text.js';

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

const fields = [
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

/** Types over the field's text in a form of `lang`, and leaves by `key`. */
async function edit({ Field, before }, { lang }, { text, isPasted, key }) {
  cleanup();
  const owner = { value: before, submissions: [] };
  function Form() {
    const [value, setValue] = useState(before);
    function submit(event) {
      event.preventDefault();
      owner.submissions.push([...new FormData(event.target)]);
    }
    return (
      <form lang={lang} onSubmit={submit}>
        <Field label="Field" name="field" value={value} onChange={(next) => setValue((owner.value = next))} />
        <button>Send</button>
      </form>
    );
  }
  const form = render(<Form />).container.firstChild;
  const input = form.querySelector('input:not([type=range], [type=hidden])');
  const first = input.value;
  input.select();
  input.focus();
  // As a paste does, this puts in all the text at once.
  if (isPasted) document.execCommand('insertText', false, text);
  await userEvent.keyboard(`${isPasted ? '' : text}{${key}}`);
  const error =
    input.ariaInvalid === 'true' &&
    document.getElementById(input.getAttribute('aria-describedby').split(' ')[0]);
  if (key !== 'Enter') form.requestSubmit();
  return { owner, form, input, first, error };
}

const edits = (texts) =>
  fc.record({
    typed: texts,
    isPasted: fc.constantFrom(false, false, true),
    key: fc.constantFrom('Tab', 'Enter'),
  });

/** Runs `check` on edits in every locale. They are not shrunk, which would take minutes of typing. */
async function inEveryLocale(field, textsFor, check) {
  for (const [index, locale] of locales.entries()) {
    const seed = Number(import.meta.env.VITE_SEED ?? 1) * 1000 + fields.indexOf(field) * 10 + index;
    const property = fc.asyncProperty(
      fc.constant(locale.lang),
      edits(textsFor(locale)),
      (_lang, { typed, ...how }) => check(locale, typed, how),
    );
    await fc.assert(property, {
      seed,
      numRuns: 3,
      unbiased: true,
      endOnFailure: true,
      includeErrorInReport: true,
    });
  }
}

test.for(fields)('$name gives the value that was meant, and submits it', async (field) => {
  const { submitted = (value) => [['field', String(value)]] } = field;
  await inEveryLocale(field, field.right, async (locale, { text, value, shown }, how) => {
    const { owner, input, error } = await edit(field, locale, { text, ...how });
    expect(owner).toEqual({ value, submissions: [submitted(value)] });
    expect([input.value, error]).toEqual([shown, false]);
  });
});

test.for(fields)('$name keeps wrong text with an error, and blocks its form until a reset', async (field) => {
  await inEveryLocale(field, field.wrong, async (locale, text, how) => {
    const { owner, form, input, first, error } = await edit(field, locale, { text, ...how });
    expect(owner).toEqual({ value: field.before, submissions: [] });
    expect(input.value).toBe(text);
    expect(error).toBeVisible();
    expect(error.textContent).toBe(input.validationMessage);
    form.reset();
    await expect
      .poll(() => [input.value, input.ariaInvalid, input.validity.valid])
      .toEqual([first, null, true]);
  });
});
