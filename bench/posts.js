const WORDS =
  'the a of and in type press ink paper page line letter proof margin sheet frame sets locks prints reads carefully slowly every small wide black'.split(
    ' ',
  );

const block = (name, html, json = '') => `<!-- wp:${name} ${json}-->\n${html}\n<!-- /wp:${name} -->`;
const paragraph = (html) => block('paragraph', `<p>${html}</p>`);

/** About 1,000 top-level blocks of prose, the same each time. */
export function generatePost() {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const repeat = (count, make) => Array.from({ length: count }, make);
  const words = (count) => repeat(count, () => WORDS[below(WORDS.length)]).join(' ');
  const dress = (text) =>
    [`<strong>${text}</strong>`, `<em>${text}</em>`, `<a href="https://example.com/">${text}</a>`][
      below(12)
    ] ?? text;
  const sentence = () => dress(`${words(5 + below(9)).replace(/^./, (first) => first.toUpperCase())}.`);
  const text = () => paragraph(repeat(3 + below(6), sentence).join(' '));
  const heading = () => block('heading', `<h2 class="wp-block-heading">${words(4)}</h2>`);
  const item = () => block('list-item', `<li>${sentence()}</li>`);
  const list = () => block('list', `<ul class="wp-block-list">${repeat(3, item).join('\n\n')}</ul>`);
  const quote = () =>
    block('quote', `<blockquote class="wp-block-quote">${paragraph(sentence())}</blockquote>`);
  const section = () => [
    heading(),
    text(),
    text(),
    list(),
    text(),
    heading(),
    text(),
    quote(),
    text(),
    text(),
  ];
  return repeat(100, section).flat().join('\n\n');
}

/** Words that no post has. The benchmark types in the first paragraph, selects the second, and waits for the last. */
export const MARKS = { typed: 'Qtyped', other: 'Qother', last: 'Qlast' };

const marked = (mark) => paragraph(`${mark} ${WORDS.join(' ')} ${WORDS.join(' ')}.`);

/** A post some times over, with the marked paragraphs half way down and at the end. */
export function withMarks(markup, times = 1, middle = marked(MARKS.typed)) {
  const whole = Array(times).fill(markup.trim()).join('\n\n');
  let depth = 0;
  let cut = whole.length;
  for (const { 1: closes, 2: isVoid, index } of whole.matchAll(/<!--\s+(\/)?wp:[^]*?(\/)?-->/g)) {
    if (depth === 0 && index >= whole.length / 2) {
      cut = index;
      break;
    }
    if (!isVoid) depth += closes ? -1 : 1;
  }
  return [whole.slice(0, cut).trim(), middle, marked(MARKS.other), whole.slice(cut), marked(MARKS.last)].join(
    '\n\n',
  );
}

export function withTable(markup) {
  const cell = (row, column) =>
    `<td>${row === 15 && column === 2 ? MARKS.typed : WORDS[(row + column) % WORDS.length]}</td>`;
  const indexes = [...Array(30).keys()];
  const rows = indexes.map((row) => `<tr>${indexes.map((column) => cell(row, column)).join('')}</tr>`);
  const table = `<table class="has-fixed-layout"><tbody>${rows.join('')}</tbody></table>`;
  return withMarks(markup, 1, block('table', `<figure class="wp-block-table">${table}</figure>`));
}

export const inGroup = (markup) =>
  block('group', `<div class="wp-block-group">${markup}</div>`, '{"layout":{"type":"constrained"}} ');
