'use client';

import { forwardRef, useId, type FieldsetHTMLAttributes, type ReactElement, type ReactNode } from 'react';
import { classNames } from '../class-names.js';
import { linkControl } from './field-ids.js';
import { FieldFrame } from './field-frame.js';
import { findControl, withProps } from './find-control.js';

/** The props that every field has. */
export interface FieldProps {
  /** The field's name, for everyone. */
  label: string | ReactElement;
  /** Keeps the label for screen readers only. Default: `false`. */
  hideLabelFromVision?: boolean;
  /** A hint below the control, which is also its description. */
  help?: ReactNode;
  /** What is wrong with the value. It marks the control invalid, describes it, and is spoken when it appears. */
  error?: ReactNode;
  /** The id of the control. Default: a unique one. */
  id?: string;
  /** A class for the element that holds the label, control and help. */
  className?: string;
}

export interface BaseControlProps extends FieldProps, FieldsetHTMLAttributes<HTMLElement> {
  /** `fieldset` names a group of controls with a legend, and itself takes the id and description. Default: `div`. */
  as?: 'div' | 'fieldset';
  /** Whether to give the id and ARIA links to the control among the children. Default: `true`. */
  wireChild?: boolean;
  /** The control, which may stand among other markup. */
  children?: ReactNode;
}

/**
 * Gives any control a real label, help text and an error, and ties them to it. It finds the control among its
 * children; one that is out of its sight takes the `controlProps` of `useBaseControlProps`.
 */
export const BaseControl = /* @__PURE__ */ forwardRef<HTMLElement, BaseControlProps>(function BaseControl(
  { id: givenId, wireChild = true, children, ...rest },
  ref,
) {
  const { as, help, error, 'aria-describedby': describedBy } = rest;
  const control = wireChild && as !== 'fieldset' ? findControl(children, givenId) : undefined;
  const uniqueId = useId();
  const id = control?.props.id || givenId || uniqueId;
  const links = linkControl(id, help, error, classNames(control?.props['aria-describedby'], describedBy));

  return (
    <FieldFrame {...rest} ref={ref} id={id}>
      {withProps(children, control, links)}
    </FieldFrame>
  );
});
