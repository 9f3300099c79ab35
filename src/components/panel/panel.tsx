'use client';
import { forwardRef, type HTMLAttributes, type KeyboardEvent } from 'react';
import { blockStep } from '../../a11y/direction.js';
import { isVisible, stepFrom } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { classNames } from '../class-names.js';
import { hasModifier } from '../navigable/navigable.js';
import { wrapText } from '../wrap-text.js';
import { PanelHeader, type HeadingLevel } from './panel-header.js';

export interface PanelProps extends HTMLAttributes<HTMLDivElement> {
  /** A heading above the sections. */
  header?: string;
  /** The level of that heading. Default: 2. */
  headingLevel?: HeadingLevel;
}

function moveBetweenToggles(event: KeyboardEvent<HTMLDivElement>): void {
  const { key, currentTarget: panel } = event;
  const target = event.target as HTMLElement;
  if (event.defaultPrevented || hasModifier(event) || !target.matches('.quoin-panel__toggle')) return;
  const toggles = [...panel.querySelectorAll<HTMLElement>('.quoin-panel__toggle:enabled')].filter(
    (toggle) => toggle.closest('.quoin-panel') === panel && isVisible(toggle),
  );
  const step = blockStep(key);
  const end = key === 'Home' ? toggles[0] : key === 'End' ? toggles.at(-1) : undefined;
  const next = step ? stepFrom(toggles, target, step, true) : end;
  if (!next || !toggles.includes(target)) return;
  event.preventDefault();
  next.focus(ringAfterKey());
}

/** A stack of `PanelBody` sections that open and close: an accordion. The arrows move between their headings. */
export const Panel = /* @__PURE__ */ forwardRef<HTMLDivElement, PanelProps>(function Panel(
  { header, headingLevel = 2, className, children, onKeyDown, ...rest },
  ref,
) {
  return (
    // eslint-disable-next-line jsx-a11y/no-static-element-interactions -- It handles keys that bubble from its buttons.
    <div
      {...rest}
      ref={ref}
      className={classNames('quoin-ui quoin-panel', className)}
      onKeyDown={(event) => {
        onKeyDown?.(event);
        moveBetweenToggles(event);
      }}
    >
      {header && <PanelHeader label={header} headingLevel={headingLevel} />}
      {wrapText(children)}
    </div>
  );
});
