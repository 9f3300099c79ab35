import { InnerBlocksContent } from '../inner-blocks-content.js';
import { isRecord, own } from '../json-value.js';
import { escapeText, quoteAttribute } from './escape.js';
import { isVoidTag } from './nodes.js';
import { splitDeclarations } from './style.js';

type Props = Record<string, unknown>;

const TAG_NAME = /^[a-z][a-z\d:._-]*$/i;
const ATTRIBUTE_NAME = /^[^\s"'<>/=]+$/;
const NOT_ATTRIBUTE = /^(?:children|dangerouslySetInnerHTML|key|ref|suppress\w+Warning)$/;
const RENAMED: Record<string, string> = {
  className: 'class',
  htmlFor: 'for',
  defaultValue: 'value',
  defaultChecked: 'checked',
};
/** These spell out `true` and `false`, where other attributes are present or absent. */
const SPELT_OUT = /^(?:aria-|data-|(?:contenteditable|draggable|spellcheck|focusable)$)/;
const HYPHENATED =
  /^(?:accept|http|stroke|fill|stop|flood|font|color|clip(?=Rule|Path$)|text(?=Anchor|Decoration|Rendering)|marker(?=Start|Mid|End)|dominant|alignment|paint|pointer|shape|vector|letter)[A-Z]/;
const CAMEL_CASE = /^(?:viewBox|preserveAspectRatio|stdDeviation|\w+(?:Units|Transform))$/;
const UNITLESS =
  /^(?:--|(?:animationIterationCount|aspectRatio|columnCount|columns|flex|flexGrow|flexShrink|fontWeight|grid(?:Area|Row|Column)(?:Start|End)?|lineClamp|lineHeight|\w*[oO]pacity|order|orphans|scale|strokeWidth|tabSize|widows|zIndex|zoom)$)/;

export const hyphenate = (name: string) => name.replace(/[A-Z]/g, '-$&').toLowerCase();

function toAttributeName(prop: string): string {
  if (HYPHENATED.test(prop)) return hyphenate(prop);
  if (CAMEL_CASE.test(prop)) return prop;
  return own(RENAMED, prop) ?? prop.replace(/^(xlink|xmlns|xml)(?=[A-Z])/, '$1:').toLowerCase();
}

function writeStyle(style: Props): string {
  return Object.entries(style)
    .flatMap(([property, value]) => {
      if (value === '' || (typeof value !== 'string' && typeof value !== 'number')) return [];
      const unit = typeof value === 'number' && value !== 0 && !UNITLESS.test(property) ? 'px' : '';
      // An escaped semicolon keeps a value from adding declarations of its own.
      const text = splitDeclarations(value + unit).join('\\3b ');
      return `${property.startsWith('--') ? property : hyphenate(property)}:${text}`;
    })
    .join(';');
}

function writeAttribute(prop: string, given: unknown): string {
  if (given === undefined || NOT_ATTRIBUTE.test(prop) || !ATTRIBUTE_NAME.test(prop)) return '';
  const name = toAttributeName(prop);
  const value = name === 'style' && isRecord(given) ? writeStyle(given) : given;
  if (typeof value === 'boolean')
    return SPELT_OUT.test(name) ? ` ${name}="${value}"` : value ? ` ${name}` : '';
  if (typeof value !== 'string' && typeof value !== 'number') return '';
  if (value === '' && (name === 'class' || name === 'style')) return '';
  return ` ${name}=${quoteAttribute(String(value))}`;
}

function writeHost(name: string, props: Props, slot: string): string {
  if (!TAG_NAME.test(name)) throw new TypeError(`"${name}" is not the name of an HTML element.`);
  const raw = props.dangerouslySetInnerHTML;
  const content = isRecord(raw) ? String(raw.__html ?? '') : writeElement(props.children, slot);
  if (name === 'quoin-raw') return content;
  let attributes = '';
  for (const prop of Object.keys(props)) attributes += writeAttribute(prop, props[prop]);
  return isVoidTag(name) ? `<${name}${attributes}/>` : `<${name}${attributes}>${content}</${name}>`;
}

function writeComponent(type: unknown, props: Props, slot: string): string {
  if (typeof type === 'string') return writeHost(type, props, slot);
  if (type === InnerBlocksContent) return slot;
  // Fragment, StrictMode and their kind.
  if (typeof type === 'symbol') return writeElement(props.children, slot);

  const component = Object(type) as Record<string | symbol, unknown>;
  const saved = component[Symbol.for('quoin.save')];
  if (typeof saved === 'function') return writeElement(saved(props), slot);
  if (typeof type === 'function') {
    if (!type.prototype?.isReactComponent) return writeElement(type(props), slot);
    return writeElement(new (type as new (props: Props) => { render(): unknown })(props).render(), slot);
  }
  // forwardRef, then memo.
  if (typeof component.render === 'function') return writeElement(component.render(props, null), slot);
  if (component.type) return writeComponent(component.type, props, slot);
  throw new TypeError('Only elements, fragments and components without hooks or context can be saved.');
}

/** Writes React elements as HTML, with `slot` in the place of `InnerBlocksContent`. Hooks cannot run here. */
export function writeElement(node: unknown, slot: string): string {
  if (typeof node === 'string' || typeof node === 'number' || typeof node === 'bigint')
    return escapeText(String(node));
  if (typeof node !== 'object' || node === null) return '';
  if (Symbol.iterator in node) {
    return Array.from(node as Iterable<unknown>, (child) => writeElement(child, slot)).join('');
  }
  const { type, props } = node as { type?: unknown; props?: Props };
  return writeComponent(type, props ?? {}, slot);
}
