import { writeElement } from '../../blocks/html/write-element.js';
import type { BlockRenderProps } from '../../blocks/index.js';
import { classNames } from '../../components/class-names.js';
import { escapeText, startTag } from '../../html/escape.js';
import { completeUrl } from '../../html/typed-url.js';
import { isSafeUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { writeLook } from '../write-look.js';
import { getLabel, getLabelClass, getLinkAppearance, type SocialLinkAttributes } from './appearance.js';
import { ServiceIcon } from './service-icon.js';

/** A link that leads nowhere is left out. */
export function render({ attributes, context }: BlockRenderProps<SocialLinkAttributes>): string {
  const href = completeUrl(attributes.url?.trim() ?? '');
  if (!href || !isSafeUrl(href)) return '';
  const { className, style } = getLinkAppearance(attributes, context);
  const item = {
    ...writeLook({ className: classNames(className, 'wp-block-social-link', attributes.className), style }),
    ...(attributes.anchor && { id: attributes.anchor }),
  };
  const isNewTab = context.openInNewTab === true;
  const rel = classNames(attributes.rel, isNewTab && 'noopener');
  const link = {
    class: 'wp-block-social-link-anchor',
    href,
    ...(rel && { rel }),
    ...(isNewTab && { target: '_blank' }),
  };
  const span = (classes = '', text = '') =>
    `${startTag('span', { class: classes })}${escapeText(text)}</span>`;
  return [
    startTag('li', item),
    startTag('a', link),
    writeElement(<ServiceIcon service={attributes.service} />, ''),
    span(getLabelClass(context), getLabel(attributes)),
    isNewTab ? span('screen-reader-text', ` ${__('(opens in a new tab)', 'quoin')}`) : '',
    '</a></li>',
  ].join('');
}
