'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { classNames } from '../../components/class-names.js';
import { __, sprintf } from '../../i18n/index.js';
import { SelectControl, ToggleGroupControl, ToggleGroupControlOption } from '../../index.js';
import { changeStyle } from '../style-change.js';
import type { ButtonAttributes } from './appearance.js';
import { SHARES } from './width.js';

const STYLE_PREFIX = 'is-style-';

type ButtonSettingsProps = Pick<BlockEditProps<ButtonAttributes>, 'attributes' | 'setAttributes'>;

export function ButtonSettings({ attributes: { className, style }, setAttributes }: ButtonSettingsProps) {
  const classes = className?.match(/\S+/g) ?? [];
  const look = classes.find((name) => name.startsWith(STYLE_PREFIX))?.slice(STYLE_PREFIX.length) ?? 'fill';
  const width = String(style?.dimensions?.width || 'auto');
  const widths = new Map([['auto', __('Fit the text', 'quoin')]]);
  // translators: %d is a percentage.
  for (const share of SHARES) widths.set(`${share}%`, sprintf(__('%d%% of the row', 'quoin'), share));
  if (!widths.has(width)) widths.set(width, __('Custom', 'quoin'));

  function setLook(next: string) {
    const others = classes.filter((name) => !name.startsWith(STYLE_PREFIX));
    setAttributes({ className: classNames(...others, next !== 'fill' && STYLE_PREFIX + next) });
  }

  function setWidth(next: string) {
    setAttributes({ style: changeStyle(style, 'dimensions', { width: next === 'auto' ? undefined : next }) });
  }

  return (
    <>
      <ToggleGroupControl label={__('Style', 'quoin')} isBlock value={look} onChange={setLook}>
        <ToggleGroupControlOption value="fill" label={__('Fill', 'quoin')} />
        <ToggleGroupControlOption value="outline" label={__('Outline', 'quoin')} />
      </ToggleGroupControl>
      <SelectControl
        label={__('Width', 'quoin')}
        options={[...widths].map(([value, label]) => ({ value, label }))}
        value={width}
        onChange={setWidth}
      />
    </>
  );
}
