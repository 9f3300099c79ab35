'use client';
import { Columns3 } from 'lucide-react';
import type { BlockEditProps, BlockVariation } from '../../blocks/index.js';
import { fromTemplate } from '../../blocks/template.js';
import { useClientId } from '../../editor/context.js';
import {
  InspectorControls,
  useBlockProps,
  useDispatch,
  useInnerBlocksProps,
  useSelect,
} from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { Button, Placeholder, type IconSource } from '../../index.js';
import { deferred } from '../deferred.js';
import { safeProps } from '../safe-props.js';
import { useIsReadOnly } from '../use-abilities.js';
import { getColumnsClasses, type ColumnsAttributes } from './save.js';

const Settings = /* @__PURE__ */ deferred('ColumnsSettings');

const COLUMN = { name: 'core/column' };

function LayoutChooser() {
  const clientId = useClientId('Columns');
  const { batch, updateBlockAttributes, insertBlocks, focusSelection } = useDispatch();
  const isReadOnly = useIsReadOnly();
  const registry = useSelect().getRegistry();
  if (useSelect(({ getBlockCount }) => getBlockCount(clientId) > 0)) return null;

  function choose({ attributes = {}, innerBlocks = [] }: BlockVariation) {
    const columns = fromTemplate(registry, innerBlocks);
    if (batch(() => updateBlockAttributes(clientId, attributes) && insertBlocks(columns, 0, clientId)))
      focusSelection();
  }

  return (
    <Placeholder
      className="quoin-columns-chooser"
      icon={Columns3}
      label={__('Column layout', 'quoin')}
      instructions={__('Choose one to start with. You can change the number and widths later.', 'quoin')}
    >
      {registry.getBlockVariations('core/columns', 'block').map((variation) => (
        <Button
          key={variation.name}
          icon={variation.icon as IconSource}
          disabled={isReadOnly}
          onClick={() => choose(variation)}
        >
          {variation.title ?? variation.name}
        </Button>
      ))}
    </Placeholder>
  );
}

export function ColumnsEdit(props: BlockEditProps<ColumnsAttributes>) {
  const blockProps = useBlockProps(safeProps({ className: getColumnsClasses(props.attributes) }));
  const innerBlocksProps = useInnerBlocksProps(blockProps, {
    orientation: 'horizontal',
    defaultBlock: COLUMN,
    renderAppender: LayoutChooser,
  });
  return (
    <>
      <div {...innerBlocksProps} />
      <InspectorControls>
        <Settings {...props} />
      </InspectorControls>
    </>
  );
}
