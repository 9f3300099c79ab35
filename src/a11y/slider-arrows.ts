import type { KeyboardEvent } from 'react';
import { inlineStep, isRtlAt } from './direction.js';

/** In right-to-left text Safari mirrors a native slider but not its keys, so the thumb would move against the arrow. */
export function mirrorSliderArrows(event: KeyboardEvent<HTMLInputElement>): void {
  const slider = event.currentTarget;
  const step = inlineStep(event.key, slider);
  if (!step || event.defaultPrevented || event.altKey || event.metaKey || !isRtlAt(slider)) return;
  event.preventDefault();
  if (slider.step === 'any') slider.valueAsNumber += (step * (Number(slider.max) - Number(slider.min))) / 100;
  else if (step > 0) slider.stepUp();
  else slider.stepDown();
  for (const type of ['input', 'change']) slider.dispatchEvent(new Event(type, { bubbles: true }));
}
