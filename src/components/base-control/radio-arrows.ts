import type { KeyboardEvent } from 'react';
import { blockStep, inlineStep } from '../../a11y/direction.js';
import { isVisible } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';

/**
 * Moves the choice by an arrow, as other browsers would by themselves. Safari stops at the ends of a group, runs
 * backwards in right-to-left text, and shows no focus ring on the radio that it reaches.
 */
export function followArrow({
  currentTarget: radio,
  nativeEvent: event,
}: KeyboardEvent<HTMLInputElement>): void {
  const step = blockStep(event.key) ?? inlineStep(event.key, radio);
  if (!step || event.ctrlKey || event.altKey || event.metaKey) return;

  function move(heard: Event) {
    if (heard !== event || event.defaultPrevented) return;
    const group = radio.closest('[role=radiogroup]');
    const radios = [...(group?.querySelectorAll<HTMLInputElement>('[type=radio]') ?? [])];
    if (step === -1) radios.reverse();
    const at = radios.indexOf(radio);
    const next = [...radios.slice(at + 1), ...radios.slice(0, at)].find(
      (other) => other.name === radio.name && !other.disabled && isVisible(other),
    );
    if (!next) return;
    event.preventDefault();
    next.focus(ringAfterKey());
    next.click();
  }
  // Last of all, as the browser would, since a toolbar or a grid round the group may want the key.
  radio.ownerDocument.defaultView?.addEventListener('keydown', move, { once: true });
}
