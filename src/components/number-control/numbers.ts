export function clamp(number: number, min = -Infinity, max = Infinity): number {
  return Math.max(min, Math.min(max, number));
}

function countDecimals(number: number): number {
  const [digits = '', exponent] = number.toExponential().split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
}

/** Adds `count` steps without binary noise: 0.2 and a step of 0.1 make 0.3. */
export function addSteps(number: number, step: number, count: number): number {
  const decimals = clamp(Math.max(countDecimals(number), countDecimals(step)), 0, 100);
  return Number((number + step * count).toFixed(decimals)) + 0;
}

// The allowance keeps 0.3 / 0.1 from counting as two steps.
export const countSteps = (span: number, step: number) => Math.floor(span / step + 1e-9);

export interface Scale {
  min?: number;
  max?: number;
  step: number | 'any';
}

/** The nearest number within the limits that is a whole count of steps from `min`, or from zero if there is none. */
export function snap(number: number, { min = -Infinity, max = Infinity, step }: Scale): number {
  if (step === 'any' || !(step > 0)) return clamp(number, min, max);
  const base = Number.isFinite(min) ? min : 0;
  const count = Math.round((clamp(number, min, max) - base) / step);
  return addSteps(base, step, Math.min(count, countSteps(max - base, step)));
}
