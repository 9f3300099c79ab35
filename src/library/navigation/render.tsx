import { getOrMake } from '../../blocks/get-or-make.js';
import { writeElement } from '../../blocks/html/write-element.js';
import type { BlockRenderProps, Sources } from '../../blocks/index.js';
import { getSupportedProps } from '../../blocks/supports/index.js';
import { __ } from '../../i18n/index.js';
import { readStored } from '../read-stored.js';
import { getNavigationAppearance, type NavigationAttributes } from './appearance.js';
import metadata from './block.json' with { type: 'json' };
import { toListItems } from './list-items.js';

const namesInUse = /* @__PURE__ */ new WeakMap<Sources, Map<string, number>>();

/** Landmarks of one kind need different names, so the second "Main" of a post is "Main 2". */
function makeUnique(sources: Sources, name: string): string {
  const counts = getOrMake(namesInUse, sources, () => new Map<string, number>());
  const count = (counts.get(name) ?? 0) + 1;
  counts.set(name, count);
  return count > 1 ? `${name} ${count}` : name;
}

export async function render(props: BlockRenderProps<NavigationAttributes>): Promise<string> {
  const { attributes, content, sources, renderMarkup } = props;
  const { ref, ariaLabel } = attributes;
  const menu = ref === undefined ? undefined : await readStored(sources, 'menu', ref);
  const items = toListItems(menu ? await renderMarkup(menu.content, `menu ${ref}`) : content);
  if (!items) return '';

  const own = getNavigationAppearance(attributes);
  const supported = getSupportedProps(metadata, attributes, own.className);
  const name = makeUnique(sources, ariaLabel?.trim() || menu?.title.trim() || __('Menu', 'quoin'));
  return writeElement(
    <nav {...supported} style={{ ...supported.style, ...own.style }} aria-label={name}>
      <ul className="wp-block-navigation__container" dangerouslySetInnerHTML={{ __html: items }} />
    </nav>,
    '',
  );
}
