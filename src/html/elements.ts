import { names } from './tokenize.js';

/** Elements that style a stretch of text within a line. */
export const textElements =
  /* @__PURE__ */ names(`a abbr acronym b bdi bdo big cite code data del dfn em i ins kbd
  mark q rp rt ruby s samp small span strike strong sub sup time tt u var`);

/** Elements that end an open paragraph. */
export const blockElements =
  /* @__PURE__ */ names(`address article aside blockquote center dd details div dl dt
  fieldset figcaption figure footer h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre section summary
  table ul`);

/** Elements whose content is not text to be read. */
export const unreadElements =
  /* @__PURE__ */ names(`script style template title noscript noembed noframes iframe
  textarea select datalist xmp plaintext`);

export const embeddedElements = /* @__PURE__ */ names(
  'br wbr img picture source track audio video button font svg math',
);

export const isHeading = (name = '') => /^h[1-6]$/.test(name);

/** The parents that each part of a table may have. The first is supplied when it is missing. */
export const tableParents: ReadonlyMap<string, readonly string[]> = /* @__PURE__ */ new Map([
  ['caption', ['table']],
  ['colgroup', ['table']],
  ['thead', ['table']],
  ['tbody', ['table']],
  ['tfoot', ['table']],
  ['col', ['colgroup']],
  ['tr', ['tbody', 'thead', 'tfoot']],
  ['td', ['tr']],
  ['th', ['tr']],
]);
