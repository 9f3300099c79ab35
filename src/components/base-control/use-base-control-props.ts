'use client';

import { useId } from 'react';
import type { BaseControlProps } from './base-control.js';
import { linkControl, type ControlProps } from './field-ids.js';

type OwnProps = Omit<BaseControlProps, 'as' | 'children' | 'wireChild'>;

/** Splits a field's props into those for its `BaseControl` and those for its control, wherever that is rendered. */
export function useBaseControlProps({ 'aria-describedby': describedBy, ...props }: OwnProps): {
  baseControlProps: Omit<BaseControlProps, 'children'>;
  controlProps: ControlProps;
} {
  const uniqueId = useId();
  const id = props.id || uniqueId;
  return {
    baseControlProps: { ...props, id, wireChild: false },
    controlProps: linkControl(id, props.help, props.error, describedBy),
  };
}
