import { writeElement } from '../../blocks/html/write-element.js';
import type { BlockRenderProps } from '../../blocks/index.js';
import { getShadowProps, getSupportedProps, type BlockSupports } from '../../blocks/supports/index.js';
import { classNames } from '../../components/class-names.js';
import { sanitizeHtml } from '../../html/sanitize.js';
import { isSafeUrl } from '../../html/url.js';
import { __, sprintf } from '../../i18n/index.js';
import { getSubmenuAppearance } from '../navigation/appearance.js';
import { toListItems } from '../navigation/list-items.js';
import type { ItemAttributes } from './item.js';

/** A link cannot hold another. The sanitiser escapes every other `<`, so this matches only its own tags. */
const cleanLabel = (label = '') => sanitizeHtml(label, 'span').replace(/<\/?a\b[^>]*>/g, '');

function Label({ html, description }: { html: string; description?: string }) {
  return (
    <>
      <span className="wp-block-navigation-item__label" dangerouslySetInnerHTML={{ __html: html }} />
      {description && (
        <>
          {' '}
          <span className="wp-block-navigation-item__description">{description}</span>
        </>
      )}
    </>
  );
}

/** A link, or a submenu. A submenu opens as a `details`, which takes a keyboard, a pointer and touch with no script. */
export function renderItem(
  type: { name: string; supports: BlockSupports },
  { attributes, content, context }: BlockRenderProps<ItemAttributes>,
): string {
  const { url, title, rel, opensInNewTab, description } = attributes;
  const html = cleanLabel(attributes.label);
  const text = html.replace(/<[^>]*>|&nbsp;/g, ' ').trim();
  const items = toListItems(content);
  const isNamed = text !== '' || /<img\b[^>]* alt="[^"]/.test(html);
  if (!isNamed && !items) return '';

  const label = (
    <Label html={isNamed ? html : writeElement(__('More', 'quoin'), '')} description={description} />
  );
  const isLink = isNamed && Boolean(url) && isSafeUrl(url ?? '');
  const head = isLink ? (
    <a
      className="wp-block-navigation-item__content"
      href={url}
      title={title}
      target={opensInNewTab ? '_blank' : undefined}
      rel={classNames(rel, opensInNewTab && !/\bnoopener\b/.test(rel ?? '') && 'noopener')}
    >
      {label}
    </a>
  ) : (
    <span className="wp-block-navigation-item__content">{label}</span>
  );

  const look = getSubmenuAppearance(context);
  const list = items && (
    <ul
      {...look}
      style={{ ...look.style, ...getShadowProps(attributes).style }}
      dangerouslySetInnerHTML={{ __html: items }}
    />
  );
  const isFolded = list && context.submenuVisibility !== 'always';
  const plain = text
    .replace(/&(lt|gt|amp);/g, (_all, name: string) => ({ lt: '<', gt: '>' })[name] ?? '&')
    .replace(/\s+/g, ' ');
  const className = classNames(
    'wp-block-navigation-item',
    items && 'has-child',
    items && !isFolded && 'open-always',
  );
  return writeElement(
    <li {...getSupportedProps(type, attributes, className)}>
      {(isLink || !isFolded) && head}
      {isFolded ? (
        <details
          className="wp-block-navigation__submenu"
          // Opening one closes the last, which it could otherwise cover.
          name={context['core/isInsideSubmenu'] ? undefined : 'wp-block-navigation-submenu'}
        >
          <summary
            className={classNames(
              'wp-block-navigation-submenu__toggle',
              !isLink && context.showSubmenuIcon === false && 'has-no-icon',
            )}
            // translators: %s is the label of a link in a menu.
            aria-label={isLink ? sprintf(__('%s submenu', 'quoin'), plain).trim() : undefined}
          >
            {!isLink && head}
          </summary>
          {list}
        </details>
      ) : (
        list
      )}
    </li>,
    '',
  );
}
