import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';

// Each .html file in the folder above is a pair of pages: one with a planted fault, and its sound twin.
//
//   <title data-rule="…">        the fault, and the rule that must find it
//   <title data-review="…">      the same, for a rule that only asks for review
//   data-only="faulty|sound"     an element that only that page has
//   data-faulty-*, data-sound-*  an attribute that only that page has
//   FAULTY                       in a script, true or false
//   <template data-part="…">     markup from parts.html

const folder = join(import.meta.dirname, '..');
const read = (path) => readFileSync(join(folder, path), 'utf8');

const parser = new new JSDOM().window.DOMParser();
const parse = (html) => parser.parseFromString(html, 'text/html');
const parts = parse(read('shared/parts.html'));

export const pairs = readdirSync(folder)
  .filter((file) => file.endsWith('.html'))
  .map((file) => {
    const source = read(file);
    const { rule, review } = parse(source).querySelector('title').dataset;
    return {
      name: file.replace('.html', ''),
      rule: rule ?? review,
      list: rule ? 'findings' : 'review',
      source,
    };
  });

function render(source, side) {
  const page = parse(`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <style>${read('shared/page.css')}</style>
      <script>{${read('shared/composites.js')}} {${read('shared/popups.js')}}</script>
      <main>
        <h1>Example</h1>
        <p><a id="before" href="#before">Before</a></p>
        ${source.replaceAll('FAULTY', side === 'faulty')}
        <p><a id="after" href="#after">After</a></p>
      </main>
    </html>`);
  page.head.append(page.querySelector('title'));
  for (const slot of page.querySelectorAll('[data-part]')) {
    slot.replaceWith(parts.getElementById(slot.dataset.part).content.cloneNode(true));
  }
  for (const element of page.querySelectorAll('*')) {
    if ((element.dataset.only ?? side) !== side) element.remove();
    for (const { name, value } of [...element.attributes]) {
      if (name.startsWith(`data-${side}-`)) element.setAttribute(name.replace(`data-${side}-`, ''), value);
      if (/^data-(only|rule|review|faulty-|sound-)/.test(name)) element.removeAttribute(name);
    }
  }
  return `<!doctype html>${page.documentElement.outerHTML}`;
}

/** Writes `name.faulty.html` and `name.sound.html` for every pair, and gives their paths. */
export function writePairs(directory) {
  return pairs.flatMap(({ name, source }) =>
    ['faulty', 'sound'].map((side) => {
      const file = join(directory, `${name}.${side}.html`);
      writeFileSync(file, render(source, side));
      return file;
    }),
  );
}
