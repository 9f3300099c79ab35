import { setAttribute } from '../../blocks/html/edit-tag.js';
import { applySplices, isElement } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import { styleToDeclarations } from '../../blocks/supports/index.js';
import { classNames } from '../../components/class-names.js';
import type { Appearance, ButtonAttributes } from './appearance.js';

/** The shares of a row that the stylesheet knows, and fits beside one another despite the gap. */
export const SHARES = [25, 50, 75, 100];

export const getWidthClass = (share: number) => `has-custom-width wp-block-button__width-${share}`;

export function getWidthAppearance({ style }: ButtonAttributes): Appearance {
  const width = styleToDeclarations({ dimensions: { width: style?.dimensions?.width } })[0]?.[1];
  const share = SHARES.find((one) => `${one}%` === width);
  if (share) return { className: getWidthClass(share) };
  return width ? { className: 'has-custom-width', style: { width } } : {};
}

/** The width is not in the saved HTML, so it is added when the button is published. */
export function renderWithWidth({
  attributes,
  content,
}: {
  attributes: ButtonAttributes;
  content: string;
}): string {
  const { className, style } = getWidthAppearance(attributes);
  const wrapper = className ? parseHtml(content).children.find(isElement) : undefined;
  if (!wrapper) return content;
  const classes = new Set(classNames(wrapper.attribs.class, className)?.split(' '));
  const css = [wrapper.attribs.style, `width:${style?.width}`].filter(Boolean).join(';');
  return applySplices(content, [
    ...setAttribute(wrapper, 'class', [...classes].join(' ')),
    ...(style ? setAttribute(wrapper, 'style', css) : []),
  ]);
}
