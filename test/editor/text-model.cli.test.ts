// Edits a post at random, from a cold start and with the real keyboard, mouse and clipboard. After each step, what is
// saved and what is shown must be what text-model.ts says.
import fc from 'fast-check';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { findChromium } from '../../scripts/find-chromium.js';
import { table } from '../library/tables.js';
import { buildColdPage } from './cold-build.js';
import { h, image, li, ol, p, post, quote, ul } from './markup.js';
import { compare, insert, isLike, letterOf, remove, show, showRunOn, slice, toggle } from './text-model.js';

const STEPS = 24;
const SEEDS = process.env.QUOIN_SEEDS?.split(',').map(Number) ?? [1, 9, 12, 22];
const POST = post(
  h('First <em>title</em> here'),
  p('Alpha <strong>two</strong> and <a href="/a" target="_blank" rel="noopener">a link</a> ends'),
  ul(li('item one', ol('inner <code>x y</code>', li('inner b', ul('deep c')))), 'item <strong>two</strong>'),
  p('Some <mark class="has-inline-color" style="color:#b00">red words</mark> go <span lang="fr">ici</span>'),
  image({ caption: 'A <em>fine</em> view' }),
  h('Next part', 3),
  table([
    ['cell a', 'cell <strong>b</strong>'],
    ['cell c', 'cell d'],
  ]),
  p('Near the end'),
  quote(p('Said once'), p('and <em>twice</em>')),
  p('Last line'),
);

let browser, files;

beforeAll(async () => {
  const bundling = buildColdPage();
  browser = await chromium.launch(await findChromium());
  const { output, html } = await bundling;
  files = new Map([
    ['/', { contentType: 'text/html', body: `${html}<style>.quoin-editor{height:98vh}</style>` }],
    ...output.map(({ fileName, code }) => [`/${fileName}`, { contentType: 'text/javascript', body: code }]),
  ]);
}, 240_000);

afterAll(() => browser?.close(), 30_000);

/** Runs in the page. The browser's own parser reads the markup. */
function installReaders(markup) {
  const LINES = 'p, h2, h3, li, td, .wp-block-image';
  function lettersIn(node, formats) {
    if (node.nodeType === Node.TEXT_NODE) return [...node.data].map((character) => [character, formats]);
    if (node.nodeType !== Node.ELEMENT_NODE || node.matches('ul, ol, .ProseMirror-trailingBreak')) return [];
    if (node.matches('br')) return [['\n', formats]];
    const tag = [node.localName, ...[...node.attributes].map(({ name, value }) => `${name}=${value}`)].join(
      ' ',
    );
    return [...node.childNodes].flatMap((child) => lettersIn(child, [...formats, tag]));
  }
  const fieldOf = (line) =>
    line.matches('.quoin-rich-text') ? line : line.querySelector('.quoin-rich-text');
  const shownLines = () =>
    [...document.querySelectorAll(`.quoin-canvas__content :is(${LINES})`)].filter(
      (line) => !line.closest('.quoin-block .quoin-ui'),
    );

  Object.assign(globalThis, {
    markup,
    readSaved() {
      const { body } = new DOMParser().parseFromString(globalThis.markup.replace(/\n/g, ''), 'text/html');
      const boxes = [...body.querySelectorAll('blockquote, figure')];
      return [...body.querySelectorAll(LINES)].map((line) => ({
        kind: { td: 'cell', figure: 'caption' }[line.localName] ?? line.localName,
        box: boxes.indexOf(line.closest('blockquote, figure')),
        letters: [
          ...((line.matches('figure') ? line.querySelector('figcaption') : line)?.childNodes ?? []),
        ].flatMap((node) => lettersIn(node, [])),
      }));
    },
    readShown: () =>
      shownLines().map((line) =>
        [...(fieldOf(line)?.childNodes ?? [])]
          .flatMap((node) => lettersIn(node, []))
          .map(([character]) => character)
          .join(''),
      ),
    /** Where a point is on the screen, unless the toolbar covers it. */
    locate([line, offset]) {
      const field = fieldOf(shownLines()[line]);
      const walker = document.createTreeWalker(field, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
      const boxes = [];
      for (let node; (node = walker.nextNode());) {
        if (node.localName === 'br') boxes.push(node.getBoundingClientRect());
        for (let at = 0; at < (node.data?.length ?? 0); at++) {
          const range = new Range();
          range.setStart(node, at);
          range.setEnd(node, at + 1);
          boxes.push(range.getBoundingClientRect());
        }
      }
      const box = boxes[offset] ?? boxes.at(-1);
      const [x, y] = [boxes[offset] ? box.left + 1 : box.right - 1, box.top + box.height / 2];
      return { x, y, isCovered: !field.contains(document.elementFromPoint(x, y)) };
    },
  });
}

async function openEditor() {
  const page = await browser.newPage({ reducedMotion: 'reduce', viewport: { width: 1900, height: 4000 } });
  onTestFinished(() => page.close());
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.route('**/*', (route) =>
    route.fulfill(files.get(new URL(route.request().url()).pathname) ?? { status: 404 }),
  );
  await page.addInitScript(installReaders, POST);
  await page.goto('http://127.0.0.1/');
  await page.getByText('Last line').waitFor();
  const call = (name, point) => page.evaluate(([one, argument]) => globalThis[one](argument), [name, point]);
  const settle = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

  const editor = {
    errors,
    markup: () => page.evaluate('markup'),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key.replace('Mod+', 'ControlOrMeta+'));
      await settle();
    },
    /** The saved lines, once they are known to be the ones on the screen too. */
    async read() {
      const saved = await call('readSaved');
      const texts = saved.map(({ letters }) => letters.map(([character]) => character).join(''));
      expect(texts.join('\n'), 'a space that cannot break').not.toMatch(/\S\u00a0\S/);
      const plain = (text) => text.replaceAll('\u00a0', ' ');
      expect((await call('readShown')).map(plain)).toEqual(texts.map(plain));
      return saved.map((line) => ({
        ...line,
        letters: line.letters.map(([character, formats]) => letterOf(plain(character), formats)),
      }));
    },
    async moveTo(point, steps = 1) {
      const { x, y } = await call('locate', point);
      await page.mouse.move(x, y, { steps });
      // The toolbar comes back when the mouse moves.
      await settle();
      return !(await call('locate', point)).isCovered;
    },
    async click(point) {
      if (!(await editor.moveTo(point))) {
        await editor.press('Escape', 'Escape');
        await editor.moveTo(point);
      }
      await page.mouse.down();
      await page.mouse.up();
      await page.getByRole('toolbar', { name: 'Block tools' }).waitFor();
      await settle();
    },
    async drag(from, to) {
      await editor.moveTo(from);
      await page.mouse.down();
      await editor.moveTo(to, 3);
      await editor.moveTo(to);
      await page.mouse.up();
      await settle();
    },
    async select(how, anchor, head, distance) {
      await editor.click(anchor);
      if (distance === 0) return;
      if (how === 'keys') {
        const key = compare(anchor, head) < 0 ? 'Shift+ArrowRight' : 'Shift+ArrowLeft';
        await editor.press(...Array(distance).fill(key));
      } else if (how === 'shift' && (await editor.moveTo(head))) {
        await page.keyboard.down('Shift');
        await page.mouse.down();
        await page.mouse.up();
        await page.keyboard.up('Shift');
        await settle();
      } else await editor.drag(anchor, head);
    },
  };
  return editor;
}

test.each(SEEDS)(
  'ordinary editing gives the text and formats that a writer expects (seed %d)',
  async (seed) => {
    const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: STEPS * 20 });
    const pick = (list) => list[numbers.pop() % list.length];
    const editor = await openEditor();
    const log = [];
    let lines = await editor.read();
    let clipboard;

    async function expectLines(expected, view = show) {
      const story = `${log.join('\n')}\nfrom\n${show(lines).join('\n')}\n`;
      await expect
        .poll(async () => view(await editor.read()), { message: story, timeout: 5000 })
        .toEqual(view(expected));
      lines = await editor.read();
    }

    /** An empty caption is not on the screen. */
    const isHidden = ({ kind, letters }) => kind === 'caption' && letters.length === 0;
    function pickPoint(near) {
      const indexes = [...lines.keys()].filter((at) => !isHidden(lines[at]));
      const close = indexes.filter((at) => Math.abs(at - near) <= 3);
      const line = pick(close.length > 0 ? close : indexes);
      const { length } = lines[line].letters;
      return [line, pick([0, length, ...Array(3).fill(pick([...Array(length + 1).keys()]))])];
    }

    const actions = {
      async type({ start, end, cleared }) {
        const text = start[1] > 0 && pick([true, false]) ? 'q ' : 'qz';
        const round = [
          lines[start[0]].letters[start[1] - 1] ?? '',
          lines[start[0]].letters[start[1]] ?? '',
          lines[end[0]].letters[end[1]] ?? '',
        ];
        await editor.press(...text);
        const typed = (await editor.read())[start[0]].letters.slice(start[1], start[1] + 2);
        const formats = typed.map((letter) => (isLike(letter, round) ? letter.slice(1) : 'no other formats'));
        await expectLines(
          insert(
            cleared,
            start,
            [...text].map((character, at) => character + (formats[at] ?? '')),
          ),
        );
      },
      async remove({ cleared }) {
        await editor.press(pick(['Backspace', 'Delete']));
        await expectLines(cleared);
      },
      async format({ start, end }) {
        const [key, format] = pick([
          ['Mod+b', 'strong'],
          ['Mod+i', 'em'],
          ['Mod+e', 'code'],
        ]);
        await editor.press(key);
        await expectLines(toggle(lines, start, end, format));
      },
      async copy({ taken }) {
        await editor.press('Mod+c');
        clipboard = taken;
        await expectLines(lines);
      },
      async cut({ taken, cleared }) {
        await editor.press('Mod+x');
        clipboard = taken;
        await expectLines(cleared);
      },
      async 'cut and paste back'(selection) {
        const whole = lines;
        await actions.cut(selection);
        await editor.press('Mod+v');
        await expectLines(whole);
      },
      async paste({ start, cleared }) {
        await editor.press('Mod+v');
        const pasted = insert(cleared, start, clipboard.letters.flat());
        await expectLines(pasted, clipboard.letters.length > 1 ? showRunOn : show);
      },
      async move({ start, end, taken, cleared, target }) {
        if (!(await editor.moveTo(target))) return;
        await editor.drag([start[0], start[1] + 1], target);
        const shift = target[0] === start[0] && target[1] > start[1] ? end[1] - start[1] : 0;
        await expectLines(insert(cleared, [target[0], target[1] - shift], taken.letters[0]));
      },
    };

    for (let step = 0; step < STEPS; step++) {
      const anchor = pickPoint();
      const name = pick([
        'type',
        'type',
        'remove',
        'format',
        'format',
        'copy',
        'copy',
        'cut',
        'cut and paste back',
        'paste',
        'paste',
        'paste',
        'move',
      ]);
      const isCaret = /^(?:type|paste)$/.test(name) && pick([true, false]);
      const isInLine = name === 'move' || pick([true, false, false]);
      const inLine = () => [anchor[0], pick([...Array(lines[anchor[0]].letters.length + 1).keys()])];
      const head = isCaret ? anchor : isInLine ? inLine() : pickPoint(anchor[0]);
      const [start, end] = [anchor, head].sort(compare);
      const spanned = lines.slice(start[0], end[0] + 1);
      const taken = { letters: slice(lines, start, end), kinds: spanned.map(({ kind }) => kind) };
      const size = taken.letters.flat().length;
      const target = pickPoint(anchor[0]);
      const targetKind = lines[start[0]].kind;

      if (size === 0 && !isCaret) continue;
      if (name === 'paste' && !clipboard) continue;
      if (name === 'move' && (size < 3 || (compare(target, start) >= 0 && compare(target, end) <= 0)))
        continue;
      // Cells fill cells, and a picture cannot go in a line. Tests of their own cover those.
      const isSpecial = (kind) => kind === 'caption' || (kind === 'cell' && targetKind === 'cell');
      const goesInLine = targetKind === 'cell' || targetKind === 'caption';
      if (name === 'paste' && goesInLine && clipboard.kinds.length > 1 && clipboard.kinds.some(isSpecial))
        continue;

      const distance = size + spanned.length - 1;
      // A selected block may show a caption or a citation that the lines do not have.
      const isCounted = distance < 30 && spanned.every(({ box }) => box === spanned[0].box);
      const how = pick(isCounted ? ['keys', 'drag', 'shift'] : ['drag', 'shift']);
      log.push(`${name}: ${how} from ${anchor} to ${head}${name === 'move' ? `, dropped at ${target}` : ''}`);
      const [before, markup] = [lines, await editor.markup()];
      await editor.select(how, anchor, head, distance);
      await actions[name]({ start, end, taken, target, cleared: remove(lines, start, end) });

      const [after, edited] = [lines, await editor.markup()];
      // Undoing most of what shortens the post leaves enough of it for the other steps.
      const undoes = pick(after.length < before.length ? [true, true, true, false] : [true, false, false]);
      if (!undoes || edited === markup || name === 'cut and paste back') continue;
      log.push('undo');
      await editor.press('Mod+z');
      await expectLines(before);
      expect(await editor.markup()).toBe(markup);
      if (!pick([true, false, false, false])) continue;
      log.push('redo');
      await editor.press('Mod+Shift+z');
      await expectLines(after);
      expect(await editor.markup()).toBe(edited);
    }
    expect(log.length).toBeGreaterThan(STEPS / 2);
    expect(editor.errors).toEqual([]);
  },
);
