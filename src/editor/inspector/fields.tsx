'use client';
import { __, _x } from '../../i18n/index.js';
import { SelectControl, type UnitControlProps } from '../../index.js';
import { slugIn } from './attribute-paths.js';
import { UnitSetting } from './number-settings.js';
import { useChange, useText } from './use-attributes.js';
import { useSettings } from './use-settings.js';

/** Takes one of a panel's two columns. */
export const HALF = 'quoin-inspector__half';

export type Choice = readonly [value: string, label: string];

interface ChoicesProps {
  label: string;
  choices: readonly Choice[];
  value: string;
  onChange: (value: string) => void;
  className?: string;
}

/** A list that starts with Default. A value that is not on offer, as from another theme, is listed too. */
export function Choices({ choices, value, ...rest }: ChoicesProps) {
  const all: Choice[] = [['', _x('Default', 'setting', 'quoin')], ...choices];
  if (!all.some(([offered]) => offered === value)) all.push([value, slugIn(value) ?? value]);
  return <SelectControl {...rest} value={value} options={all.map(([value, label]) => ({ value, label }))} />;
}

export function ChoiceField({ path, ...rest }: Omit<ChoicesProps, 'value' | 'onChange'> & { path: string }) {
  const change = useChange();
  return <Choices {...rest} value={useText(path)} onChange={(value) => change({ [path]: value })} />;
}

/** A length that is not negative, in the theme's units. */
export function Length({ isMixed, ...rest }: UnitControlProps & { isMixed?: boolean }) {
  const [units] = useSettings('spacing.units');
  return (
    <UnitSetting
      min={0}
      units={units.map((value) => ({ value }))}
      placeholder={isMixed ? __('Mixed', 'quoin') : undefined}
      {...rest}
    />
  );
}

export function LengthField({ path, ...rest }: UnitControlProps & { path: string }) {
  const change = useChange();
  return <Length {...rest} value={useText(path)} onChange={(value) => change({ [path]: value })} />;
}
