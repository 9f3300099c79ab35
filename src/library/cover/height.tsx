'use client';
import { MoveVertical } from 'lucide-react';
import { useRef } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { UnitSetting } from '../../editor/inspector/number-settings.js';
import { __ } from '../../i18n/index.js';
import { ResizableBox, ToolbarButton } from '../../index.js';
import { changeStyle } from '../style-change.js';
import type { CoverAttributes } from './appearance.js';

type HeightProps = Pick<BlockEditProps<CoverAttributes>, 'attributes' | 'setAttributes'>;

// A percentage would be of a parent that has no height.
const UNITS = ['px', 'em', 'rem', 'vw', 'vh'].map((unit) => ({ value: unit, label: unit }));

/** A height takes the place of an aspect ratio, which would overrule it. */
function setHeight(
  { attributes: { style }, setAttributes }: HeightProps,
  minHeight?: number,
  minHeightUnit?: string,
) {
  const hasRatio = minHeight && style?.dimensions?.aspectRatio;
  setAttributes({
    minHeight,
    minHeightUnit,
    style: hasRatio ? changeStyle(style, 'dimensions', { aspectRatio: undefined }) : style,
  });
}

export function HeightField(props: HeightProps) {
  const { minHeight, minHeightUnit } = props.attributes;
  function change(length: string) {
    const [, number, unit] = /^(.*\d)(\D+)$/.exec(length) ?? [];
    setHeight(props, number ? Number(number) : undefined, unit);
  }
  return (
    <UnitSetting
      label={__('Minimum height', 'quoin')}
      min={0}
      units={UNITS}
      allowExpressions={false}
      value={minHeight === undefined ? '' : `${minHeight}${minHeightUnit || 'px'}`}
      onChange={change}
    />
  );
}

export function FullHeightButton(props: HeightProps) {
  const { minHeight, minHeightUnit } = props.attributes;
  const before = useRef<[number?, string?]>([]);
  const isFull = minHeight === 100 && minHeightUnit === 'vh';
  function toggle() {
    if (isFull) return setHeight(props, ...before.current);
    before.current = [minHeight, minHeightUnit];
    setHeight(props, 100, 'vh');
  }
  return (
    <ToolbarButton
      icon={MoveVertical}
      label={__('Full height', 'quoin')}
      isPressed={isFull}
      onClick={toggle}
    />
  );
}

/** `onPreview` is given the height while it is dragged, and nothing when the drag ends. */
export function HeightHandle({
  onPreview,
  ...props
}: HeightProps & { onPreview: (height?: number) => void }) {
  return (
    <ResizableBox
      label={__('Cover', 'quoin')}
      // The block round it is the group called "Cover".
      aria-label={__('Cover size', 'quoin')}
      className="quoin-cover-resizer"
      size={{}}
      minHeight={50}
      enable={{ bottom: true }}
      onResize={(_event, _direction, box) => onPreview(box.offsetHeight)}
      onResizeStop={() => onPreview()}
      onChange={({ height }) => setHeight(props, Number(height), 'px')}
    />
  );
}
