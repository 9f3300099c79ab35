'use client';
import { useRef, type ComponentProps, type ComponentType } from 'react';
import type { Block, BlockAttributes } from '../../blocks/index.js';
import {
  BorderControl,
  ColorPalette,
  FocalPointPicker,
  FontSizePicker,
  GradientPicker,
  NumberControl,
  RangeControl,
  UnitControl,
} from '../../index.js';
import { useClientId, useEditor } from '../context.js';
import { useLoadable } from '../media/use-loadable.js';
import { replaceBlocks } from '../state/block-edits.js';
import { FOLLOW_UP, seal } from '../state/history.js';
import { withAttributes } from '../state/text-blocks.js';
import { getBlock } from '../state/tree.js';

interface TypedProps {
  onChange?: (...values: never[]) => void;
  checkpoint?: () => () => void;
}

/** What typing has changed in a block, as it was before. */
interface Replaced {
  attributes: BlockAttributes;
  innerBlocks?: Block['innerBlocks'];
}

/**
 * A field whose refused text leaves its block as it was. The old number alone would not bring back the preset, the
 * mixed sides or the columns that the first digit replaced. What changed meanwhile, as by an upload, stays.
 */
function asSetting<Props extends TypedProps>(Field: ComponentType<Props>) {
  return function Setting(props: Props) {
    const clientId = useClientId('A setting');
    const { post } = useEditor();
    const replaced = useRef<Replaced>({ attributes: {} });
    const read = () => getBlock(post.state.tree, clientId);

    function change(...values: never[]) {
      const before = read();
      props.onChange?.(...values);
      const after = read();
      if (!before || !after) return;
      const { attributes } = replaced.current;
      for (const key of Object.keys({ ...before.attributes, ...after.attributes })) {
        if (!(key in attributes) && before.attributes[key] !== after.attributes[key])
          attributes[key] = before.attributes[key];
      }
      if (before.innerBlocks !== after.innerBlocks) replaced.current.innerBlocks ??= before.innerBlocks;
    }

    function restore() {
      const block = read();
      if (!block) return;
      const { attributes, innerBlocks = block.innerBlocks } = replaced.current;
      const edit = replaceBlocks(post.state, clientId, [
        { ...withAttributes(block, attributes), innerBlocks },
      ]);
      // In the typing's own undo step, so that Undo does not stop at a part of the text.
      post.dispatch(edit && { ...edit, group: post.state.history.open?.group ?? FOLLOW_UP });
    }

    function checkpoint() {
      replaced.current = { attributes: {} };
      const [markup, { history }] = [post.getMarkup(), post.state];
      return () => {
        restore();
        // Typing that came to nothing is no undo step, and leaves what could be redone.
        if (post.getMarkup() === markup) post.store.set({ ...post.state, history: seal(history) });
      };
    }

    return <Field {...props} onChange={change} checkpoint={checkpoint} />;
  };
}

export const NumberSetting = /* @__PURE__ */ asSetting(NumberControl);
export const UnitSetting = /* @__PURE__ */ asSetting(UnitControl);
export const RangeSetting = /* @__PURE__ */ asSetting(RangeControl);
export const FontSizeSetting = /* @__PURE__ */ asSetting(FontSizePicker);
export const ColorSetting = /* @__PURE__ */ asSetting(ColorPalette);
export const GradientSetting = /* @__PURE__ */ asSetting(GradientPicker);
export const BorderSetting = /* @__PURE__ */ asSetting(BorderControl);
export const FocalPointSetting = /* @__PURE__ */ asSetting(function Picker(
  props: ComponentProps<typeof FocalPointPicker>,
) {
  return <FocalPointPicker {...props} url={useLoadable(props.url) ?? ''} />;
});
