import { drawingValue } from './drawings.js';
import { textElements } from './elements.js';
import { safeStyle } from './safe-style.js';
import { names, type Attributes } from './tokenize.js';
import { isSafeMediaUrl, isSafeUrl } from './url.js';

// No id or name, which would shadow the host's globals, and no other data-*, which libraries run as code.
const plain =
  /* @__PURE__ */ names(`title lang dir translate hidden alt width height align valign colspan rowspan
  span scope abbr start reversed value datetime open controls loop muted playsinline preload loading decoding sizes
  media kind srclang label download hreflang aria-label aria-hidden data-align data-object-fit data-object-position
  color face size bgcolor border cellpadding cellspacing`);

const roles = /* @__PURE__ */ names('img presentation none group list listitem note figure separator');

const keepWords = (list: string, keep: (word: string) => boolean) =>
  list
    .split(/\s+/)
    .filter((word) => word && keep(word))
    .join(' ');

function safeValue(element: string, name: string, value: string): string | false {
  switch (name) {
    case 'class':
      // The kit's own classes include fixed layers.
      return keepWords(value, (word) => !/^(quoin-|ProseMirror)/i.test(word)) || false;
    case 'href':
      return element === 'a' && isSafeUrl(value) && value;
    case 'cite':
      return isSafeUrl(value) && value;
    case 'src':
    case 'poster':
      return isSafeMediaUrl(value) && value;
    case 'srcset':
      return value.split(/[\s,]+/).every(isSafeMediaUrl) && value;
    case 'target':
      return value === '_blank' && value;
    case 'rel':
      return keepWords(value, (word) => word.toLowerCase() !== 'opener') || false;
    case 'role':
      return roles.has(value) && value;
    case 'type':
      return element !== 'button' && value;
    case 'referrerpolicy':
      return value === 'no-referrer' && value;
    default:
      return plain.has(name) && value;
  }
}

const published =
  /* @__PURE__ */ names(`id headers autoplay fetchpriority itemprop itemscope itemtype focusable
  data-id data-type data-fn`);

/** What a published post needs besides: anchors, and the ARIA that refers to them. */
function publishedValue(element: string, name: string, value: string): string | false {
  if (name === 'tabindex') return value === '0' && value;
  // On a picture or a form, a name would replace a property of `document`.
  if (name === 'name') return (element === 'a' || element === 'details') && value;
  if (name === 'role' || published.has(name) || /^aria-[a-z]+$/.test(name)) return value;
  return safeValue(element, name, value);
}

interface Place {
  /** Whether it is in a published post, and not in an editor. */
  isPublished?: boolean;
  /** Whether it is an element of SVG or MathML. */
  isDrawn?: boolean;
}

/** The attributes of an element that cannot run script, submit a form or reach out into the host's page. */
export function safeAttributes(
  element: string,
  attributes: Attributes,
  { isPublished = false, isDrawn = false }: Place = {},
): Attributes {
  const safe: Attributes = element === 'button' ? { type: 'button' } : {};
  for (const [name, value] of Object.entries(attributes)) {
    const kept =
      name === 'style'
        ? safeStyle(value, {
            isPublished,
            isInDrawing: isDrawn && element !== 'svg',
            isText: textElements.has(element),
          }) || false
        : ((isDrawn ? drawingValue(element, name, value) : undefined) ??
          (isPublished ? publishedValue : safeValue)(element, name, value));
    // One name for an address, so that whoever makes links inert finds them all.
    if (kept !== false) safe[name === 'xlink:href' ? 'href' : name] = kept;
  }
  // An open menu may lie over what follows the post, so only a reader opens one.
  if (safe.class?.includes('wp-block-navigation__submenu')) delete safe.open;
  return safe;
}
