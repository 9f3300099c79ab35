'use client';
import {
  AlignHorizontalJustifyCenter,
  AlignHorizontalJustifyEnd,
  AlignHorizontalJustifyStart,
  AlignHorizontalSpaceBetween,
  Plus,
  StretchHorizontal,
} from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditor } from '../../editor/context.js';
import { BlockControls, InspectorControls, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { insertBlocks } from '../../editor/state/block-edits.js';
import { getChildren } from '../../editor/state/tree.js';
import { __ } from '../../i18n/index.js';
import { ToggleGroupControl, ToggleGroupControlOption, ToolbarButton } from '../../index.js';
import { getFontSizeMark } from '../button/appearance.js';
import type { ButtonsAttributes } from './save.js';

const BUTTON = 'core/button';

const TEMPLATE = [[BUTTON]] as const;

function LayoutSettings({ attributes: { layout }, setAttributes }: BlockEditProps<ButtonsAttributes>) {
  const { justifyContent = 'left', orientation = 'horizontal' } = layout ?? {};
  const setLayout = (changes: object) => setAttributes({ layout: { type: 'flex', ...layout, ...changes } });

  function setOrientation(next: string) {
    // A row spreads its buttons out, and a column stretches them.
    const [spread, other] = next === 'vertical' ? ['stretch', 'space-between'] : ['space-between', 'stretch'];
    setLayout({ orientation: next, ...(justifyContent === other && { justifyContent: spread }) });
  }

  return (
    <>
      <ToggleGroupControl
        label={__('Justification', 'quoin')}
        isBlock
        value={justifyContent}
        onChange={(next) => setLayout({ justifyContent: next })}
      >
        <ToggleGroupControlOption
          value="left"
          icon={AlignHorizontalJustifyStart}
          label={__('Left', 'quoin')}
        />
        <ToggleGroupControlOption
          value="center"
          icon={AlignHorizontalJustifyCenter}
          label={__('Centre', 'quoin')}
        />
        <ToggleGroupControlOption
          value="right"
          icon={AlignHorizontalJustifyEnd}
          label={__('Right', 'quoin')}
        />
        {orientation === 'vertical' ? (
          <ToggleGroupControlOption value="stretch" icon={StretchHorizontal} label={__('Stretch', 'quoin')} />
        ) : (
          <ToggleGroupControlOption
            value="space-between"
            icon={AlignHorizontalSpaceBetween}
            label={__('Space between', 'quoin')}
          />
        )}
      </ToggleGroupControl>
      <ToggleGroupControl
        label={__('Orientation', 'quoin')}
        isBlock
        value={orientation}
        onChange={setOrientation}
      >
        <ToggleGroupControlOption value="horizontal" label={__('Row', 'quoin')} />
        <ToggleGroupControlOption value="vertical" label={__('Column', 'quoin')} />
      </ToggleGroupControl>
    </>
  );
}

export function ButtonsEdit(props: BlockEditProps<ButtonsAttributes>) {
  const { attributes, clientId } = props;
  const editor = useEditor();
  const blockProps = useBlockProps({ className: getFontSizeMark(attributes) });
  const innerBlocksProps = useInnerBlocksProps(blockProps, {
    template: TEMPLATE,
    defaultBlock: { name: BUTTON },
  });

  function addButton() {
    const { registry, tree } = editor.state;
    const place = { parent: clientId, index: getChildren(tree, clientId).length };
    editor.edit(insertBlocks(place, [registry.createBlock(BUTTON)]));
  }

  return (
    <>
      <div {...innerBlocksProps} />
      {editor.state.registry.getBlockType(BUTTON) && (
        <BlockControls group="block">
          <ToolbarButton icon={Plus} label={__('Add a button', 'quoin')} onClick={addButton} />
        </BlockControls>
      )}
      <InspectorControls>
        <LayoutSettings {...props} />
      </InspectorControls>
    </>
  );
}
