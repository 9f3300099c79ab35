// The rule for every field: it gives the value that was meant, or it keeps the text, shows an error, blocks its form
// and leaves the owner with the value from before the edit.
import { cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { editing } from '../rich-text/editing.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';
import { fields } from './typed-fields.js';
import { locales, word } from './typed-text.js';

// Edits are not shrunk, which would take minutes of typing.
const run = (property, seed, numRuns) =>
  fc.assert(property, { seed, numRuns, unbiased: true, endOnFailure: true, includeErrorInReport: true });

/** Types over the field's text in a form of `lang`, and finishes with `key`. */
async function edit({ Field, before, open, waitsForUser }, { lang }, { text, isPasted, key }) {
  cleanup();
  const owner = { value: before, submissions: [] };
  let finish;
  const server = waitsForUser && { finished: new Promise((resolve) => (finish = resolve)) };
  function Form() {
    const [value, setValue] = useState(before);
    function submit(event) {
      event.preventDefault();
      owner.submissions.push([...new FormData(event.target)]);
    }
    return (
      <form lang={lang} onSubmit={submit}>
        <Field
          {...server}
          label="Field"
          name="field"
          value={value}
          onChange={(next) => setValue((owner.value = next))}
        />
        <button>Send</button>
      </form>
    );
  }
  const form = render(<Form />).container.firstChild;
  const input = (await open?.()) ?? form.querySelector('input:not([type=range], [type=hidden])');
  const first = input.value;
  input.focus();
  input.select();
  // As a paste does, this puts in all the text at once.
  if (isPasted) document.execCommand('insertText', false, text);
  await userEvent.keyboard(`${isPasted ? '' : text}{${key}}`);
  finish?.();
  return { owner, form, input, first };
}

/** The error that the input is tied to, which is the first of its descriptions. */
const errorOf = (input) =>
  input.ariaInvalid === 'true'
    ? document.getElementById(input.getAttribute('aria-describedby').split(' ')[0])
    : null;

async function inEveryLocale(field, textsFor, check) {
  for (const [index, locale] of locales.entries()) {
    const edits = fc.record({
      lang: fc.constant(locale.lang),
      typed: textsFor(locale),
      isPasted: fc.constantFrom(false, false, true),
      key: fc.constantFrom('Tab', 'Enter'),
    });
    const property = fc.asyncProperty(edits, ({ typed, ...how }) => check(locale, typed, how));
    await run(property, fields.indexOf(field) * 10 + index, field.isAlikeInAnyLocale ? 1 : 2);
  }
}

test.for(fields)('$name gives the value that was meant, and submits it', async (field) => {
  const { submitted = (value) => [['field', String(value)]] } = field;
  await inEveryLocale(field, field.right, async (locale, { text, value, shown }, how) => {
    const { owner, form, input } = await edit(field, locale, { text, ...how });
    await expect
      .poll(() => [owner.value, input.value, errorOf(input), input.validationMessage])
      .toEqual([value, shown, null, '']);
    // Enter has submitted some already.
    if (owner.submissions.length === 0) form.requestSubmit();
    expect(owner.submissions).toEqual([submitted(value)]);
  });
});

test.for(fields)('$name keeps wrong text with an error, and blocks its form until a reset', async (field) => {
  await inEveryLocale(field, field.wrong, async (locale, text, how) => {
    const { owner, form, input, first } = await edit(field, locale, { text, ...how });
    await expect.poll(() => errorOf(input)).toBeVisible();
    expect([input.value, errorOf(input).textContent]).toEqual([text, expect.stringMatching(/\w+ \w+/)]);
    form.requestSubmit();
    expect(owner).toEqual({ value: field.before, submissions: [] });
    form.reset();
    await expect
      .poll(() => [input.isConnected ? input.value : first, form.matches(':valid')])
      .toEqual([first, true]);
  });
});

test('the link form saves the address that was meant, or keeps the text with an error', async () => {
  const before = '<a href="/old">one</a>';
  const addresses = fc
    .tuple(word, word)
    .chain(([a, b]) =>
      fc.constantFrom(
        [`${a}.org/${b}`, `https://${a}.org/${b}`],
        [` https://${a}.com `, `https://${a}.com`],
        [`${a}@${b}.org`, `mailto:${a}@${b}.org`],
        [`/${a}#${b}`, `/${a}#${b}`],
        [`${a} ${b} url`],
        [`${a}.org is ${b}`],
        [`https://${a},${b}`],
        [`${a}@`],
      ),
    );
  const property = fc.asyncProperty(addresses, async ([text, href]) => {
    cleanup();
    const field = editing(before, 1);
    await press('Mod+k');
    await expectFocus('textbox', 'Address');
    const input = document.activeElement;
    input.select();
    await userEvent.keyboard(`${text}{Enter}`);
    await field.expectValue(href ? `<a href="${href}">one</a>` : before);
    expect(field.onSubmit).not.toHaveBeenCalled();
    if (href) return;
    expect(input.value).toBe(text);
    expect(errorOf(input)).toBeVisible();
  });
  await run(property, 1, 8);
});
