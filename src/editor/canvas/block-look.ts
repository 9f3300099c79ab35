import type { CSSProperties } from 'react';
import { onePer } from '../../blocks/get-or-make.js';
import type { Block, BlockRegistry, BlockType } from '../../blocks/index.js';
import {
  getChildLayout,
  getElementStyles,
  getShownDeclarations,
  getSupportedProps,
  isPlain,
} from '../../blocks/supports/index.js';
import { HIDING_DECLARATION } from '../../html/hidden.js';
import { styleWithoutReferrer } from '../../html/referrer.js';
import { safeAttributes } from '../../html/safe-attributes.js';
import { safeStyle } from '../../html/safe-style.js';
import { tokenize, type Attributes } from '../../html/tokenize.js';

function toStyleObject(css: string): CSSProperties {
  const declarations = css.split(/;(?!base64,)/).filter(Boolean);
  return Object.fromEntries(
    declarations.map((declaration) => {
      const colon = declaration.indexOf(':');
      const property = declaration.slice(0, colon).trim().toLowerCase();
      return [
        property.replace(/-([a-z])/g, (_all, letter: string) => letter.toUpperCase()),
        declaration.slice(colon + 1).trim(),
      ];
    }),
  );
}

/** The part of a style, made from a post's attributes, that the sanitiser would let through. */
export function keepSafeStyle(style: CSSProperties): CSSProperties {
  const isSafe = ([property, value]: [string, unknown]) => {
    const declaration = `${property.replace(/[A-Z]/g, '-$&')}:${String(value).replace(/\s+/g, ' ').trim()}`;
    return (
      value != null &&
      value !== '' &&
      !/;(?!base64,)/.test(declaration) &&
      safeStyle(declaration) === declaration
    );
  };
  return Object.fromEntries(
    Object.entries(style)
      .filter(isSafe)
      .map(([property, value]) => [
        property,
        typeof value === 'string' ? styleWithoutReferrer(value) : value,
      ]),
  );
}

/** A sanitised `style` attribute, for an element that holds something to edit, and so must not be hidden. */
export function toEditableStyle(css = ''): CSSProperties {
  const shown = css.split(/;(?!base64,)/).filter((declaration) => !HIDING_DECLARATION.test(declaration));
  return toStyleObject(styleWithoutReferrer(shown.join(';')));
}

/** Classes from a post, without those that would make it look like part of the editor. */
export const keepSafeClasses = (className = ''): string | undefined =>
  safeAttributes('div', { class: className }).class;

/** A block's HTML, or nothing if its `save` throws. */
export function contentOf(registry: BlockRegistry, block: Block): string {
  try {
    return registry.getBlockContent(block);
  } catch {
    return '';
  }
}

export interface BlockLook {
  className?: string;
  style?: CSSProperties;
  /** The rules that some of the classes stand for. */
  css?: string;
}

function getStoredLook(registry: BlockRegistry, block: Block): BlockLook {
  const root = tokenize(contentOf(registry, block)).find((token) => token.type === 'open');
  const stored: Attributes = root ? safeAttributes(root.name, root.attributes) : {};
  return { className: stored.class, style: toEditableStyle(stored.style) };
}

const plainLookOf = /* @__PURE__ */ onePer((type: BlockType): BlockLook => ({
  className: keepSafeClasses(getSupportedProps(type, {}).className),
}));

/** The classes and style of a block's wrapper. Its attributes do not describe markup that was not recognised. */
export function getBlockLook(registry: BlockRegistry, block: Block): BlockLook {
  const type = registry.getBlockType(block.name);
  if (!type) return {};
  const { attributes } = block;
  if (block.isValid && isPlain(attributes)) return plainLookOf(type);
  const saved = block.isValid ? getSupportedProps(type, attributes) : getStoredLook(registry, block);
  const shown = getShownDeclarations(type.supports, attributes).map((declaration) => declaration.join(':'));
  const scoped = [getElementStyles(attributes, type.supports), getChildLayout(attributes)];
  return {
    className: keepSafeClasses([saved, ...scoped].map((part) => part?.className).join(' ')),
    style: keepSafeStyle({ ...saved.style, ...toStyleObject(shown.join(';')) }),
    css: scoped.map((part) => part?.css).join(''),
  };
}
