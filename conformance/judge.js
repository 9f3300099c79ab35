// What Gutenberg makes of markup, as plain data.
import { isDeepStrictEqual } from 'node:util';

export const FREEFORM = 'core/freeform';

const DELIMITER = /<!--\s+\/?wp:[\w/-]+\s+(?:\{[^]*?\}\s+)?(\/)?-->/y;

const isText = (value) => typeof value === 'string' && value !== '';
const toJson = (value) => JSON.parse(JSON.stringify(value));

/** Every block of a tree, parents first. */
export const flatten = (blocks) => blocks.flatMap((block) => [block, ...flatten(block.innerBlocks)]);

export function createJudge(wp, registry) {
  /** The type that Gutenberg opens a name as, which for a former name is today's if Quoin has that type too. */
  function typeOf(name) {
    if (wp.getBlockType(name)) return name;
    const opened = wp.parse(`<!-- wp:${name} /-->`)[0]?.name ?? 'core/missing';
    return registry.getBlockType(opened) ? opened : name;
  }

  /**
   * The tree as Gutenberg's grammar finds it. That gives no offsets, so the delimiters are stepped over here to
   * get each block's bytes: `text` with its inner blocks, `own` without them, and `gap` before it.
   */
  function outline(markup) {
    let cursor = 0;
    function delimiter() {
      DELIMITER.lastIndex = cursor;
      const [text = '', slash] = DELIMITER.exec(markup) ?? [];
      cursor += text.length;
      return { text, isVoid: Boolean(slash) };
    }
    function toNode(raw) {
      const start = cursor;
      const opener = delimiter();
      const innerBlocks = [];
      let content = '';
      for (const piece of raw.innerContent) {
        if (piece === null) innerBlocks.push(toNode(raw.innerBlocks[innerBlocks.length]));
        else cursor += piece.length;
        content += piece ?? innerBlocks.at(-1).content;
      }
      const closer = opener.isVoid ? '' : delimiter().text;
      return {
        name: raw.blockName,
        type: typeOf(raw.blockName),
        json: toJson(raw.attrs ?? {}),
        text: markup.slice(start, cursor),
        own: opener.text + raw.innerHTML + closer,
        pieces: [opener.text, ...raw.innerContent, closer],
        content,
        innerBlocks,
      };
    }

    const nodes = [];
    let gap = '';
    for (const raw of wp.parseGrammar(markup)) {
      if (raw.blockName) {
        nodes.push({ ...toNode(raw), gap });
        gap = '';
        continue;
      }
      cursor += raw.innerHTML.length;
      const text = raw.innerHTML.trim();
      gap = raw.innerHTML.slice(0, raw.innerHTML.length - raw.innerHTML.trimStart().length);
      if (!text) continue;
      const fields = { json: {}, text, own: text, pieces: [text], content: text, innerBlocks: [] };
      nodes.push({ name: FREEFORM, ...fields, gap, isBare: true });
      gap = raw.innerHTML.slice(gap.length + text.length);
    }
    return Object.assign(nodes, { tail: gap });
  }

  const template = wp.window.document.createElement('template');
  function respell(html) {
    template.innerHTML = html;
    return template.innerHTML;
  }
  const countTags = (html) => html.match(/<[a-z]/gi)?.length;
  /** Whether a browser reads the two alike. */
  const isSameHtml = (a, b = '') => countTags(a) === countTags(b) && respell(a) === respell(b);

  /** Gutenberg keeps custom HTML beside the attributes, and with no classic editor loaded takes loose HTML for `missing`. */
  function withContent(block) {
    const { name, attributes, innerContent = [] } = block;
    if (name === 'core/html')
      return { ...block, attributes: { ...attributes, content: innerContent.join('').trim() } };
    if (name !== FREEFORM && (name !== 'core/missing' || attributes.originalName)) return block;
    return {
      ...block,
      name: FREEFORM,
      attributes: { content: attributes.content ?? attributes.originalContent },
    };
  }

  function toReading(block) {
    const { name, isValid, originalContent, attributes, innerBlocks } = withContent(block);
    const schemas = Object.entries(wp.getBlockType(name)?.attributes ?? {});
    // A deprecation leaves out the defaults of attributes that came after it, which the next load fills in.
    const defaults = Object.fromEntries(schemas.map(([key, schema]) => [key, schema.default]));
    const values = { ...toJson(defaults), ...toJson(attributes) };
    // Its oldest forms give a text as a list of nodes.
    for (const [key, { source }] of schemas)
      if (source === 'rich-text' && Array.isArray(values[key]))
        values[key] = wp.children.toHTML(attributes[key]);
    // Gutenberg calls any paragraph valid: failing all else, it takes the whole of the HTML for the text.
    const isSwallowed = schemas.some(
      ([key, { source, selector }]) =>
        source === 'rich-text' && selector && isText(values[key]) && isSameHtml(values[key], originalContent),
    );
    return {
      name,
      isAccepted: isValid,
      isValid: isValid && !isSwallowed,
      original: originalContent,
      attributes: values,
      innerBlocks: Array.from(innerBlocks, toReading),
    };
  }
  const readPost = (markup) => Array.from(wp.parse(markup), toReading);

  // Posts repeat themselves, and validation is most of the run's time.
  const readings = new Map();
  function read(markup) {
    if (!readings.has(markup)) readings.set(markup, readPost(markup)[0]);
    return readings.get(markup);
  }

  const forms = new Map();
  function isCurrentForm(markup) {
    if (!forms.has(markup)) forms.set(markup, wp.validateBlock(wp.parse(markup)[0])[0]);
    return forms.get(markup);
  }

  const written = new Map();
  function write({ name, attributes }) {
    const key = JSON.stringify([name, attributes]);
    const html = name === 'core/html' && attributes.content ? { innerContent: [attributes.content] } : {};
    if (!written.has(key)) written.set(key, wp.serialize([{ ...wp.createBlock(name, attributes), ...html }]));
    return written.get(key);
  }

  const containers = new Map();
  function takesBlocks(name) {
    if (!containers.has(name) && wp.getBlockType(name)) {
      const inner = wp.createBlock('core/paragraph', { content: 'Inner' });
      containers.set(name, wp.serialize([wp.createBlock(name, {}, [inner])]).includes(wp.serialize([inner])));
    }
    return containers.get(name);
  }

  return {
    outline,
    /** One block, validated and migrated as the editor would. */
    read,
    readPost,
    /** The markup that Gutenberg itself saves for a new block. */
    write,
    takesBlocks,
    /** Whether a block is what today's `save` gives, and did not merely match a deprecation. */
    isCurrentForm,
    getBlockType: (name) => wp.getBlockType(name),
    /** Whether Gutenberg reads a block through a deprecation, and so not as it is written. */
    isMigrated(markup) {
      const [{ blockName, innerHTML, attrs }] = wp.parseGrammar(markup);
      const [block] = wp.parse(markup);
      const literal = wp.getBlockAttributes(blockName, innerHTML.trim(), attrs);
      const comparable = (attributes) => toJson({ ...attributes, className: undefined });
      return (
        !wp.validateBlock(block)[0] || !isDeepStrictEqual(comparable(literal), comparable(block.attributes))
      );
    },
    isSameHtml,
  };
}
