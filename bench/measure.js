import { gzipSync } from 'node:zlib';
import { countParagraphs, findWord, readCaretLine, timeOpening, timeParsing } from './in-page.js';
import { MARKS } from './posts.js';
import { openTab } from './tab.js';

/** Longer than any editor waits before work that it has put off, such as checking the post. */
const PAUSE_MS = 600;
const WORD = 'typography';

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
const median = (values) => quantile(values, 0.5);

/** The median of each figure in a list of like records. */
export const medians = (records) =>
  Object.fromEntries(Object.keys(records[0]).map((key) => [key, median(records.map((one) => one[key]))]));

async function sample(count, take) {
  const values = [];
  for (let index = 0; index < count; index++) values.push(await take(index));
  return values;
}

/** One editor, built, in a running browser. */
export class Trial {
  constructor(browser, subject, folder) {
    Object.assign(this, { browser, subject, folder });
  }

  async inTab(work) {
    const tab = await openTab(this.browser, this.folder);
    try {
      return await work(tab);
    } finally {
      await tab.close();
    }
  }

  /** The post as the editor stores it. */
  prepare(markup) {
    return this.inTab(({ page }) =>
      page.evaluate((markup) => window.subject.convert?.(markup) ?? markup, markup),
    );
  }

  async open(tab, post) {
    const ms = await tab.page.evaluate(timeOpening, { post, last: MARKS.last });
    await tab.settle(PAUSE_MS);
    return ms;
  }

  /** What can be measured only once in a page. */
  async starting(post, markup) {
    const opening = await this.inTab(async (tab) => {
      const open = await this.open(tab, post);
      const size = tab.scripts.reduce((sum, script) => sum + gzipSync(script).length / 1000, 0);
      return { open, size, heap: (await tab.memory()).heap };
    });
    if (!this.subject.parses) return opening;
    return { ...opening, ...(await this.inTab(({ page }) => page.evaluate(timeParsing, markup))) };
  }

  async clickOn(tab, mark) {
    const { x, y } = await tab.page.evaluate(findWord, mark);
    await tab.settle(200);
    return tab.cost(() => tab.page.mouse.click(x, y), 200);
  }

  async perform(tab, action) {
    const box = await action.find?.(tab.page).boundingBox();
    const point = box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    await tab.settle(200);
    const ms = await tab.cost(() => action.run(tab.page, point), PAUSE_MS);
    if (action.shows && !(await tab.page.evaluate((css) => !!document.querySelector(css), action.shows)))
      throw new Error(`${this.subject.title} did not show ${action.shows}.`);
    return ms;
  }

  /** Types words of ten letters. The pause after each, with whatever the editor does in it, counts for its last key. */
  async type(tab, words) {
    await this.clickOn(tab, MARKS.typed);
    await tab.page.keyboard.press('End');
    await tab.settle(PAUSE_MS);
    const keys = await sample(words * WORD.length, (index) => {
      const isLast = (index + 1) % WORD.length === 0;
      return tab.cost(
        () => tab.page.keyboard.press(WORD[index % WORD.length]),
        isLast ? PAUSE_MS : undefined,
      );
    });
    if (!(await tab.page.evaluate(readCaretLine)).includes(WORD.repeat(words)))
      throw new Error(`${this.subject.title} did not take what was typed.`);
    return { key: median(keys), keyP95: quantile(keys, 0.95) };
  }

  typing(post, words, { hasListView = false } = {}) {
    return this.inTab(async (tab) => {
      await this.open(tab, post);
      if (hasListView) await this.perform(tab, this.subject.listView);
      return this.type(tab, words);
    });
  }

  editing(post, { words, runs }) {
    const { undo, inserter, listView } = this.subject;
    return this.inTab(async (tab) => {
      const { keyboard } = tab.page;
      await this.open(tab, post);
      const figures = await this.type(tab, words);
      const marks = [MARKS.other, MARKS.typed];
      figures.select = median(await sample(runs, (index) => this.clickOn(tab, marks[index % 2])));
      await keyboard.press('End');
      const pairs = await sample(runs, async () => {
        const before = await tab.page.evaluate(countParagraphs);
        const perform = async (name, action, added) => {
          const ms = await this.perform(tab, action);
          if ((await tab.page.evaluate(countParagraphs)) !== before + added)
            throw new Error(`${name} did not work in ${this.subject.title}.`);
          return ms;
        };
        const enter = await perform('Enter', { run: () => keyboard.press('Enter') }, 1);
        const undone = await perform('Undo', undo, 0);
        await this.clickOn(tab, MARKS.other);
        await keyboard.press('End');
        return [enter, undone];
      });
      figures.enter = median(pairs.map(([enter]) => enter));
      figures.undo = median(pairs.map(([, undone]) => undone));
      if (inserter) {
        await keyboard.press('Enter');
        figures.inserter = await this.perform(tab, inserter);
        await keyboard.press('Escape');
      }
      if (listView) figures.listView = await this.perform(tab, listView);
      return figures;
    });
  }

  /** What is left over after 50 more rounds of opening, typing and closing, once ten have warmed the code. */
  leaking(post) {
    return this.inTab(async (tab) => {
      const { page } = tab;
      const rounds = async (count) => {
        await sample(count, async () => {
          await page.evaluate(timeOpening, { post, last: MARKS.last });
          const { x, y } = await page.evaluate(findWord, MARKS.typed);
          await page.mouse.click(x, y);
          await page.keyboard.press('x');
          await page.evaluate(() => window.unmount());
        });
        await tab.settle(PAUSE_MS);
        return tab.memory();
      };
      const [before, after] = [await rounds(10), await rounds(50)];
      return Object.fromEntries(Object.keys(after).map((key) => [key, after[key] - before[key]]));
    });
  }
}
