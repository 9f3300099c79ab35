'use client';
import { useSyncExternalStore } from 'react';
import type { BlockType } from '../../blocks/index.js';
import { __, _x } from '../../i18n/index.js';
import { SelectControl, ToggleGroupControl, ToggleGroupControlOption } from '../../index.js';
import { translateMetadata } from '../block-labels.js';
import { useEditor } from '../context.js';
import { useChange, useText } from './use-attributes.js';

/** About as many letters as fit side by side in the inspector. */
const ROOM = 24;

/** Chooses among a block's styles, each of which is a class. The default one needs none. */
export function StylePicker({ type }: { type: BlockType }) {
  const { registry } = useEditor().state;
  const listed = () => JSON.stringify(registry.getBlockStyles(type.name));
  useSyncExternalStore(registry.subscribe, listed, listed);
  const change = useChange();
  const classes = useText('className').split(/\s+/).filter(Boolean);
  const registered = registry.getBlockStyles(type.name);
  if (registered.length === 0 || type.supports.customClassName === false) return null;

  const options = registered.map(({ name, label = name }) => ({
    value: name,
    label: translateMetadata(type, 'style label', label),
  }));
  const plain = registered.find((style) => style.isDefault)?.name ?? 'default';
  if (!options.some(({ value }) => value === plain))
    options.unshift({ value: plain, label: _x('Default', 'setting', 'quoin') });

  const props = {
    label: __('Style', 'quoin'),
    value: options.find(({ value }) => classes.includes(`is-style-${value}`))?.value ?? plain,
    onChange(next: string) {
      const others = classes.filter((name) => !options.some(({ value }) => name === `is-style-${value}`));
      change({ className: [...others, ...(next === plain ? [] : [`is-style-${next}`])].join(' ') });
    },
  };
  const fits = options.length <= 3 && options.map(({ label }) => label).join('').length <= ROOM;
  return (
    <div className="quoin-inspector__section">
      {fits ? (
        <ToggleGroupControl {...props} isBlock>
          {options.map((option) => (
            <ToggleGroupControlOption key={option.value} {...option} />
          ))}
        </ToggleGroupControl>
      ) : (
        <SelectControl {...props} options={options} />
      )}
    </div>
  );
}
