'use client';
import { Link, Unlink } from 'lucide-react';
import { useId, useState } from 'react';
import { isRecord } from '../../blocks/json-value.js';
import { __, _x, sprintf } from '../../i18n/index.js';
import { IconButton, SelectControl } from '../../index.js';
import { slugIn, toReference } from './attribute-paths.js';
import { Length } from './fields.js';
import { toText, useChange, useValue } from './use-attributes.js';
import { useSettings } from './use-settings.js';

const SIDES = ['top', 'right', 'bottom', 'left'] as const;

type Side = (typeof SIDES)[number];

interface SpaceProps {
  label: string;
  /** The name of the whole setting, if this is a part of one. */
  group?: string;
  /** `undefined` where the sides that it stands for differ. */
  value: string | undefined;
  onChange: (value: string) => void;
  /** A margin may also be negative, or `auto`. */
  isMargin?: boolean;
}

/** One space: a preset of the theme, or a length. */
export function Space({ label, group, value, onChange, isMargin }: SpaceProps) {
  const [presets, allowsCustom] = useSettings('spacing.spacingSizes', 'spacing.customSpacingSize');
  // The value for which a length was asked. Its field then stays, so that emptying it or an undo does not take focus.
  const [asked, setAsked] = useState<string>();
  const held = value ?? '';
  const slug = slugIn(held);
  const preset = presets.find((one) => one.slug === slug);
  // translators: %1$s is a setting, such as "Padding", and %2$s a part of it, such as "Top".
  const name = group ? sprintf(__('%1$s: %2$s', 'quoin'), group, label) : label;
  const length = {
    value: preset?.size ?? held,
    isMixed: value === undefined,
    onChange,
    ...(isMargin && { min: undefined, keywords: ['auto'] }),
  };
  if (presets.length === 0) return <Length {...length} label={label} aria-label={name} />;

  const isLength = held !== '' && held !== '0' && !slug;
  const isCustom = Boolean(allowsCustom) && (isLength || asked === held);
  const listed = preset ? toReference('spacing', preset.slug) : (value ?? 'mixed');
  const choice = isCustom ? 'custom' : listed;
  const options = [
    { value: '', label: _x('Default', 'setting', 'quoin') },
    { value: '0', label: _x('None', 'space', 'quoin') },
    ...presets.map((one) => ({ value: toReference('spacing', one.slug), label: one.name })),
    ...(allowsCustom ? [{ value: 'custom', label: _x('Custom', 'setting', 'quoin') }] : []),
  ];
  if (!options.some((option) => option.value === choice))
    options.push({ value: choice, label: value === undefined ? __('Mixed', 'quoin') : (slug ?? held) });

  function choose(next: string) {
    setAsked(next === 'custom' ? held : undefined);
    if (next !== 'custom' && next !== 'mixed') onChange(next);
  }

  return (
    <div className="quoin-inspector__space">
      <SelectControl label={label} aria-label={name} options={options} value={choice} onChange={choose} />
      {(isCustom || asked !== undefined) && (
        <Length
          {...length}
          hideLabelFromVision
          // translators: %s is a setting, such as "Padding: Top".
          label={sprintf(__('%s, custom', 'quoin'), name)}
          onFocus={() => setAsked(asked ?? '')}
        />
      )}
    </div>
  );
}

/** A box by its sides, whether it is stored so or as CSS's shorthand. */
function readBox(value: unknown): Record<string, unknown> {
  if (isRecord(value)) return value;
  const words = [''];
  let depth = 0;
  for (const character of toText(value).trim()) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === ' ' && depth === 0) words.push('');
    else words[words.length - 1] += character;
  }
  const [top, right = top, bottom = top, left = right] = words.filter(Boolean);
  return { top, right, bottom, left };
}

function readSides(support: unknown): Side[] {
  if (!Array.isArray(support)) return [...SIDES];
  const axisOf = (side: Side) => (side === 'top' || side === 'bottom' ? 'vertical' : 'horizontal');
  return SIDES.filter((side) => support.includes(side) || support.includes(axisOf(side)));
}

interface Part {
  label: string;
  sides: Side[];
}

/** Padding or margin, by axis or side by side. `support` may list the sides or the axes that can be set. */
export function BoxField({ label, path, support }: { label: string; path: string; support: unknown }) {
  const labelId = useId();
  const change = useChange();
  const box = readBox(useValue(path));
  const sides = readSides(support);
  const valueOf = (part: Part) => {
    const [first, ...others] = part.sides.map((side) => toText(box[side]));
    return others.every((other) => other === first) ? first : undefined;
  };

  const each: Part[] = [
    { label: __('Top', 'quoin'), sides: ['top'] },
    { label: __('Bottom', 'quoin'), sides: ['bottom'] },
    { label: __('Left', 'quoin'), sides: ['left'] },
    { label: __('Right', 'quoin'), sides: ['right'] },
  ];
  const axes: Part[] = [
    { label: __('Vertical', 'quoin'), sides: ['top', 'bottom'] },
    { label: __('Horizontal', 'quoin'), sides: ['left', 'right'] },
  ];
  const isOffered = (part: Part) => part.sides.every((side) => sides.includes(side));
  const [unlinked, linked] = [each.filter(isOffered), axes.filter(isOffered)];
  const canLink = linked.length * 2 === sides.length;
  const canUnlink = !Array.isArray(support) || SIDES.some((side) => support.includes(side));
  const [isLinked, setLinked] = useState(
    () => canLink && (!canUnlink || linked.every((part) => valueOf(part) !== undefined)),
  );

  function set(part: Part, value: string) {
    const next = { ...box, ...Object.fromEntries(part.sides.map((side) => [side, value])) };
    const kept = Object.entries(next).filter(([, length]) => length !== undefined && length !== '');
    change({ [path]: kept.length > 0 ? Object.fromEntries(kept) : undefined });
  }

  return (
    <div role="group" aria-labelledby={labelId} className="quoin-inspector__box">
      <div className="quoin-inspector__box-title">
        <span id={labelId}>{label}</span>
        {canLink && canUnlink && (
          <IconButton
            size="small"
            icon={isLinked ? Link : Unlink}
            label={isLinked ? __('Unlink sides', 'quoin') : __('Link sides', 'quoin')}
            aria-describedby={labelId}
            onClick={() => setLinked(!isLinked)}
          />
        )}
      </div>
      {(isLinked ? linked : unlinked).map((part) => (
        <Space
          key={part.sides.join()}
          label={part.label}
          group={label}
          isMargin={path.endsWith('.margin')}
          value={valueOf(part)}
          onChange={(value) => set(part, value)}
        />
      ))}
    </div>
  );
}
