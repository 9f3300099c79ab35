import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { audit } from '../support/quoin.js';
import { cases } from './keyboard-cases.js';

const pageOf = (group) => `<!doctype html>
  <html lang="en">
    <meta charset="utf-8" />
    <title>${group}</title>
    <style>main > div { margin-block: 48px }</style>
    <main>${Object.entries(cases[group])
      .map(([name, [, html]]) => `<div data-case="${name}">${html}</div>`)
      .join('')}</main>
  </html>`;

let directory, pages;

beforeAll(async () => {
  directory = mkdtempSync(join(tmpdir(), 'quoin-keyboard-'));
  const files = Object.keys(cases).map((group) => {
    const file = join(directory, `${group}.html`);
    writeFileSync(file, pageOf(group));
    return file;
  });
  ({ pages } = await audit([...files, '--timeout', '180s']));
}, 240_000);

afterAll(() => rmSync(directory, { recursive: true }));

describe.each(Object.keys(cases))('%s', (group) => {
  const { document } = new JSDOM(pageOf(group).replace(/<style>.*?<\/style>/gs, '<style></style>')).window;
  const caseOf = ({ selector }) =>
    document.querySelector(selector.split(' >>> ')[0]).closest('[data-case]').dataset.case;

  test.each(Object.entries(cases[group]))('%s', (name, [verdict]) => {
    const { error, findings, review } = pages.find(({ title }) => title === group);
    const rulesIn = (list) =>
      list.filter((one) => one.source === 'keyboard' && caseOf(one) === name).map(({ rule }) => rule);
    expect(error).toBeUndefined();
    expect([...rulesIn(findings), ...rulesIn(review).map((rule) => `review ${rule}`)].join()).toBe(verdict);
  });
});
