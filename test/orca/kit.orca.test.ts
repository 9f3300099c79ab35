import { afterAll, beforeAll, expect, test } from 'vitest';
import { scripts } from './kit/index.js';
import { APPEARS } from './kit/script.js';
import { buildPage } from './page/build-page.js';
import { screenReader } from './screen-reader.js';
import { count, flatten } from './speech.js';

let reader;
let built;
beforeAll(async () => {
  [reader, built] = await Promise.all([screenReader(), buildPage()]);
  await reader.open(built.url);
});
afterAll(() => built?.remove());

test.each(scripts.map((script) => [script.components.join(', '), script.story, script.rows]))(
  '%s (%s)',
  // Orca now and then loses its place as one story replaces another. A fault of ours fails each time.
  { retry: 2 },
  async (_, story, rows) => {
    const [file, name] = story.split('/');
    await reader.after(() =>
      reader.page.evaluate((names) => window.show(...names), [`components/${file}`, name]),
    );

    for (const [index, [key, ...row]] of rows.entries()) {
      if (key !== APPEARS) await reader.press(key);
      const expected = row.map((words) => (typeof words === 'string' ? { words } : words));
      const isAllSaid = (said) =>
        expected.every(({ words, times }) => times === 0 || flatten(said).includes(words));
      if (!isAllSaid(reader.said)) await reader.until(isAllSaid, 5000);
      const speech = flatten(reader.said);
      if (process.env.QUOIN_TRANSCRIPT) process.stdout.write(`${story}, ${key}: ${speech}\n`);
      for (const { words, times } of expected) {
        const where = `Row ${index + 1}, ${key}`;
        if (times === undefined) expect.soft(speech, where).toContain(words);
        else expect.soft(count(speech, words), `${where}: "${words}" in "${speech}"`).toBe(times);
      }
    }
  },
);
