'use client';
import { useId } from 'react';
import type { BlockPattern } from '../../blocks/catalogue/pattern-types.js';
import { Button, Icon, NavigableGrid, type IconSource } from '../../index.js';
import type { InserterItem } from './items.js';
import { Thumbnail } from './thumbnail.js';

/** One button of the inserter. */
export interface Choice {
  id: string;
  title: string;
  icon?: IconSource;
  description?: string;
  keywords?: readonly string[];
  item?: InserterItem;
  pattern?: BlockPattern;
  choose(): void;
}

interface ChoiceSection {
  key: string;
  title?: string;
  icon?: IconSource;
  choices: readonly Choice[];
}

interface ChoiceGridProps {
  label: string;
  sections: readonly ChoiceSection[];
  /** What Enter in the search field would add. */
  best?: Choice;
  onPoint?(id: string): void;
}

/** Choices under their headings, as one tab stop. */
export function ChoiceGrid({ label, sections, best, onPoint }: ChoiceGridProps) {
  const id = useId();
  return (
    <NavigableGrid label={label} className="quoin-inserter__list">
      {sections.map(({ key, title, icon, choices }, index) => (
        <div
          key={key}
          role={title ? 'group' : undefined}
          aria-labelledby={title ? `${id}-${index}` : undefined}
          className="quoin-inserter__grid"
          data-patterns={choices[0]?.pattern && ''}
        >
          {title && (
            <div id={`${id}-${index}`} className="quoin-inserter__heading">
              {icon && <Icon icon={icon} />}
              <span>{title}</span>
            </div>
          )}
          {choices.map((choice) => {
            const button = (
              <Button
                key={choice.id}
                variant="tertiary"
                icon={choice.icon}
                aria-description={choice.description}
                className="quoin-inserter__item"
                data-best={choice === best ? '' : undefined}
                onFocus={() => onPoint?.(choice.id)}
                onPointerMove={() => onPoint?.(choice.id)}
                onClick={choice.choose}
              >
                {choice.title}
              </Button>
            );
            // A post's HTML cannot be inside a button, so the thumbnail lies over one.
            return choice.pattern ? (
              <div key={choice.id} className="quoin-inserter__pattern">
                {button}
                <Thumbnail pattern={choice.pattern} />
              </div>
            ) : (
              button
            );
          })}
        </div>
      ))}
    </NavigableGrid>
  );
}
