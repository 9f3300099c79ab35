'use client';
import { Plus } from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditor, useEditorState } from '../../editor/context.js';
import { BlockControls, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { getBlock } from '../../editor/state/tree.js';
import { useCache } from '../../editor/stored/use-records.js';
import { __ } from '../../i18n/index.js';
import { ToolbarButton } from '../../index.js';
import { deferred } from '../deferred.js';
import { appendLink } from '../navigation-link/edits.js';
import { LINK } from '../navigation-link/item.js';
import { safeProps } from '../safe-props.js';
import { getNavigationAppearance, type NavigationAttributes } from './appearance.js';
import { NoMenu, StoredMenu, UnavailableMenu } from './menu.js';
import { useChooser } from './use-chooser.js';

const NavigationSettings = /* @__PURE__ */ deferred('NavigationSettings');
const ToolbarChooser = /* @__PURE__ */ deferred('ToolbarChooser');

function Items({ clientId }: { clientId: string }) {
  const editor = useEditor();
  const props = useInnerBlocksProps(
    { className: 'quoin-navigation__items' },
    { defaultBlock: { name: LINK } },
  );
  return (
    <>
      <div {...props} />
      <BlockControls group="block">
        <ToolbarButton
          icon={Plus}
          label={__('Add a link', 'quoin')}
          onClick={() => editor.edit(appendLink(editor.state, clientId))}
        />
      </BlockControls>
    </>
  );
}

export function NavigationEdit({
  attributes,
  setAttributes,
  clientId,
  isSelected,
}: BlockEditProps<NavigationAttributes>) {
  const { ref, layout } = attributes;
  const cache = useCache('menu');
  const chooser = useChooser(clientId, cache);
  const hasItems = useEditorState(({ tree }) =>
    ref === undefined
      ? !cache || tree.order.has(clientId)
      : Boolean(cache && getBlock(tree, clientId)?.borrowed),
  );

  return (
    <div {...useBlockProps(safeProps(getNavigationAppearance(attributes)))}>
      {/* In one place whether they are the block's own or a menu's, so that the caret outlasts the change. */}
      {hasItems && <Items clientId={clientId} />}
      {ref === undefined ? (
        chooser && !hasItems && <NoMenu chooser={chooser} />
      ) : chooser ? (
        <StoredMenu key={ref} clientId={clientId} id={ref} chooser={chooser} layout={layout} />
      ) : (
        <UnavailableMenu />
      )}
      {chooser && (
        <BlockControls group="other">
          <ToolbarChooser chooser={chooser} current={ref} hasOwnItems={ref === undefined && hasItems} />
        </BlockControls>
      )}
      {isSelected && <NavigationSettings attributes={attributes} setAttributes={setAttributes} />}
    </div>
  );
}
