'use client';

import { useId, type ReactElement } from 'react';
import { classNames } from '../class-names.js';
import type { FieldProps } from './base-control.js';
import { FieldFrame } from './field-frame.js';
import { linkControl, type ControlProps } from './field-ids.js';

interface ChoiceFrameProps extends FieldProps {
  hidden?: boolean;
  /** What else describes the input. */
  describedBy?: string;
  /** Renders the input, given what ties it to its label and notes. */
  children: (links: ControlProps) => ReactElement;
}

/** The label, help and error of a checkbox or a radio button. Unlike `BaseControl`, it need not search for the input. */
export function ChoiceFrame({ id: givenId, describedBy, className, children, ...rest }: ChoiceFrameProps) {
  const uniqueId = useId();
  const id = givenId || uniqueId;
  return (
    <FieldFrame
      {...rest}
      id={id}
      className={classNames('quoin-choice', className)}
      leading={children(linkControl(id, rest.help, rest.error, describedBy))}
    />
  );
}
