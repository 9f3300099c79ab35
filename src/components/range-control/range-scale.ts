import { addSteps, clamp, countSteps, type Scale as OpenScale } from '../number-control/numbers.js';

type Scale = Required<OpenScale>;

export interface Mark {
  /** Where on the scale it stands. */
  value: number;
  /** Its text. Default: none. */
  label?: string;
}

// More ticks than this would run together on any track.
const MOST_STEP_MARKS = 100;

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
