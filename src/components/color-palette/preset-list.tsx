'use client';

import { Fragment, useState, type AriaAttributes, type KeyboardEvent } from 'react';
import { moveInGrid } from '../../a11y/grid-movement.js';
import { createTypeahead } from '../../a11y/typeahead.js';
import { flag } from '../class-names.js';
import { ColorIndicator } from '../color-indicator/color-indicator.js';
import { Navigable, type Locate } from '../navigable/navigable.js';
import type { HeadingLevel } from '../panel/panel-header.js';
import { Tooltip } from '../tooltip/tooltip.js';
import type { Preset } from './use-preset-value.js';

export interface PresetListOptions {
  /** Makes each preset a toggle button and a tab stop, in place of a listbox. Default: `false`. */
  asButtons?: boolean;
  /** Whether the arrows come round from one end of the presets to the other. Default: `true`. */
  loop?: boolean;
  /** The level of the groups' headings with `asButtons`. A listbox cannot hold headings. Default: `2`. */
  headingLevel?: HeadingLevel | `${HeadingLevel}`;
}

interface PresetListProps extends PresetListOptions, AriaAttributes {
  id: string;
  /** Presets that are in no group stand in one with no name. */
  groups: { name?: string; presets: Preset[] }[];
  selected: Preset | undefined;
  nameOf: (preset: Preset) => string;
  onPick: (preset: Preset) => void;
}

/** The swatches of a palette. The arrows only move, so looking through changes nothing. */
export function PresetList(props: PresetListProps) {
  const { groups, selected, nameOf, onPick, asButtons, loop = true, headingLevel = 2, ...rest } = props;
  const [typeahead] = useState(createTypeahead);
  if (groups.every(({ presets }) => presets.length === 0)) return null;

  function move(event: KeyboardEvent, locate: Locate) {
    const place = locate();
    if (!place.current || event.altKey) return undefined;
    const end =
      event.key === 'Home' ? place.stops.first() : event.key === 'End' ? place.stops.last() : undefined;
    return typeahead(event, place) ?? end ?? moveInGrid(event, place, false);
  }

  const renderOption = (preset: Preset, key: number) => (
    // It only repeats the option's name, and a listbox may hold nothing but options.
    <Tooltip key={key} text={nameOf(preset)} aria-hidden>
      <button
        type="button"
        {...(asButtons
          ? { 'aria-pressed': preset === selected }
          : { role: 'option', 'aria-selected': preset === selected })}
        className="quoin-color-palette__option quoin-focusable"
        aria-label={nameOf(preset)}
        data-selected={flag(preset === selected)}
        onClick={() => onPick(preset)}
      >
        <ColorIndicator colorValue={preset.paint} />
      </button>
    </Tooltip>
  );

  const Heading = asButtons ? (`h${headingLevel}` as const) : 'div';
  const options = groups.map(({ name, presets }, index) =>
    name === undefined || presets.length === 0 ? (
      <Fragment key={index}>{presets.map(renderOption)}</Fragment>
    ) : (
      <div key={index} role="group" aria-label={name} className="quoin-color-palette__group">
        <Heading aria-hidden={asButtons ? undefined : true} className="quoin-color-palette__heading">
          {name}
        </Heading>
        {presets.map(renderOption)}
      </div>
    ),
  );

  if (asButtons) return <div className="quoin-color-palette__options">{options}</div>;
  return (
    <Navigable
      {...rest}
      role="listbox"
      aria-orientation="horizontal"
      className="quoin-color-palette__options"
      widget="ColorPalette"
      cycle={loop}
      move={move}
    >
      {options}
    </Navigable>
  );
}
