'use client';

import { useState } from 'react';
import { useIsHydrated } from '../base-control/use-field-locale.js';
import { parseDay, parseMoment, wallOf, writeMoment } from './iso.js';
import { instantOf, momentAt, parseZone } from './time-zone.js';

export type CurrentDate = Date | string | number | null;

interface ValueProps {
  value?: string | null;
  defaultValue?: string | null;
  onChange?: (value: string | null) => void;
}

interface Options extends ValueProps {
  timeZone?: string;
  /** Whether an instant stays one, and is not only a time on the wall. */
  keepsOffset?: boolean;
}

/** The date and time on the wall, as ISO. Text that is neither is left for the field to report. */
function toWall(
  current: CurrentDate,
  { timeZone = 'local', keepsOffset }: Options,
  isHydrated: boolean,
): string | null {
  if (current === null || current === '') return null;
  const text = typeof current === 'string' ? current : '';
  const moment = parseDay(text) ? { wall: wallOf(text) } : parseMoment(text);
  if (moment && moment.offset === undefined) return writeMoment(moment);
  const instant = moment ? instantOf(moment) : text ? NaN : +new Date(current);
  if (Number.isNaN(instant)) return String(current);
  // A server does not know the user's zone.
  if (timeZone === 'local' && !isHydrated) return null;
  const local = momentAt(Math.floor(instant / 1000) * 1000, parseZone(timeZone) ?? 0);
  return writeMoment(keepsOffset ? local : { wall: local.wall });
}

/**
 * Gutenberg's way to give a value: `currentDate` or `currentTime` is a whole date and time, of which the field edits
 * the part that `take` gives and `put` replaces. Without one, the props are left as they are.
 */
export function useCurrentDate(
  props: Options,
  current: CurrentDate | undefined,
  take: (whole: string) => string,
  put: (part: string, whole: string | undefined) => string,
): ValueProps {
  const isHydrated = useIsHydrated();
  const given = current === undefined ? undefined : toWall(current, props, isHydrated);
  // It is where the field starts, and the field follows it when it changes.
  const [state, setState] = useState({ given, held: given, first: given, kept: given, isHydrated });
  if (state.given !== given || (given !== undefined && state.isHydrated !== isHydrated))
    setState({
      given,
      held: given,
      first: state.isHydrated ? state.first : given,
      kept: given ?? state.kept,
      isHydrated,
    });
  const { value, defaultValue, onChange } = props;
  if (given === undefined || value !== undefined) return { value, defaultValue, onChange };

  const partOf = (whole?: string | null) => (whole && parseMoment(whole) ? take(whole) : (whole ?? null));
  return {
    value: partOf(state.held),
    defaultValue: defaultValue === undefined ? partOf(state.first) : defaultValue,
    onChange(part) {
      // The other part outlasts an emptied field, as when the text is deleted to type anew.
      const held = part && put(part, state.kept && parseMoment(state.kept) ? state.kept : undefined);
      setState({ ...state, held });
      onChange?.(held);
    },
  };
}
