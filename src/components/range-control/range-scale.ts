import { addSteps, clamp } from '../number-control/numbers.js';

interface Scale {
  min: number;
  max: number;
  step: number | 'any';
}

export interface Mark {
  /** Where on the scale it stands. */
  value: number;
  /** Its text. Default: none. */
  label?: string;
}

// More ticks than this would run together on any track.
const MOST_STEP_MARKS = 100;

// The allowance keeps 0.3 / 0.1 from counting as two steps.
const countSteps = (span: number, step: number) => Math.floor(span / step + 1e-9);

/** The nearest number that the slider can hold. */
export function snap(number: number, { min, max, step }: Scale): number {
  if (step === 'any' || !(step > 0)) return clamp(number, min, max);
  return addSteps(min, step, clamp(Math.round((number - min) / step), 0, countSteps(max - min, step)));
}

/** How far along the track a number lies, from 0 to 1. */
export function toFraction(number: number, { min, max }: Scale): number {
  return max > min ? clamp((number - min) / (max - min), 0, 1) : 0;
}

/** The marks that lie on the track. `true` asks for one at each step. */
export function listMarks(marks: boolean | readonly Mark[], { min, max, step }: Scale): Mark[] {
  if (typeof marks === 'object') return marks.filter(({ value }) => value >= min && value <= max);
  if (!marks || step === 'any') return [];
  const count = countSteps(max - min, step);
  if (count > MOST_STEP_MARKS) return [];
  return Array.from({ length: count + 1 }, (_, index) => ({ value: addSteps(min, step, index) }));
}
