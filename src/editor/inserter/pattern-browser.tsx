'use client';
import { useState } from 'react';
import type { BlockPatternCategory } from '../../blocks/catalogue/pattern-types.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { SelectControl, speak } from '../../index.js';
import { ChoiceGrid, type Choice } from './choice-grid.js';

export const countPatterns = (count: number) =>
  // translators: %d is a number of patterns.
  sprintf(_n('%d pattern found.', '%d patterns found.', count, 'quoin'), count);

interface PatternBrowserProps {
  choices: readonly Choice[];
  categories: readonly BlockPatternCategory[];
}

/** All the patterns that fit, or those of one category. */
export function PatternBrowser({ choices, categories }: PatternBrowserProps) {
  const [value, setValue] = useState('all');
  const isIn = ({ pattern }: Choice, name: string) => pattern?.categories?.includes(name);
  const groups = [
    { value: 'all', label: __('All patterns', 'quoin'), choices },
    ...categories.map(({ name, label }) => ({
      value: `category ${name}`,
      label,
      choices: choices.filter((choice) => isIn(choice, name)),
    })),
    {
      value: 'other',
      label: __('Other', 'quoin'),
      choices: choices.filter((choice) => !categories.some(({ name }) => isIn(choice, name))),
    },
  ].filter((group) => group.choices.length > 0);
  const find = (wanted: string) => groups.find((group) => group.value === wanted) ?? groups[0];
  const shown = find(value);

  return (
    <>
      {groups.length > 2 && (
        <div className="quoin-inserter__filter">
          <SelectControl
            label={__('Category', 'quoin')}
            hideLabelFromVision
            options={groups.map((group) => ({ value: group.value, label: group.label }))}
            value={shown?.value}
            onChange={(next) => {
              setValue(next);
              speak(countPatterns(find(next)?.choices.length ?? 0));
            }}
          />
        </div>
      )}
      <ChoiceGrid
        key={shown?.value}
        label={__('Patterns', 'quoin')}
        sections={[{ key: 'patterns', choices: shown?.choices ?? [] }]}
      />
    </>
  );
}
