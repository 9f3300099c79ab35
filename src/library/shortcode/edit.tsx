'use client';
import { Brackets } from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import { SourceBox } from '../html/source-box.js';
import { useEdgeKeys } from '../use-edge-keys.js';
import type { ShortcodeAttributes } from './save.js';

export function ShortcodeEdit(props: BlockEditProps<ShortcodeAttributes>) {
  const { text } = props.attributes;
  return (
    <SourceBox
      icon={Brackets}
      placeholder={__('Write a shortcode, with its square brackets…', 'quoin')}
      value={text}
      onChange={(next) => props.setAttributes({ text: next })}
      onMerge={useEdgeKeys(props, !text)}
    />
  );
}
