'use client';

import {
  forwardRef,
  useId,
  useRef,
  type FieldsetHTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { classNames } from '../class-names.js';
import { wrapMixedText, wrapText } from '../wrap-text.js';
import { linkControl, partId } from './field-ids.js';
import { FieldNotes } from './field-notes.js';
import { findControl, withProps } from './find-control.js';
import { useLabelCheck } from './use-label-check.js';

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
  {
    as = 'div',
    label,
    hideLabelFromVision,
    help,
    error,
    id: givenId,
    wireChild = true,
    className,
    children,
    'aria-describedby': describedBy,
    ...rest
  },
  ref,
) {
  const isGroup = as === 'fieldset';
  const control = wireChild && !isGroup ? findControl(children, givenId) : undefined;
  const uniqueId = useId();
  const id = control?.props.id || givenId || uniqueId;
  const links = linkControl(id, help, error, classNames(control?.props['aria-describedby'], describedBy));

  const labelRef = useRef<HTMLLabelElement & HTMLLegendElement>(null);
  useLabelCheck(labelRef, id);

  const Root = as as 'div';
  const Label = isGroup ? 'legend' : 'label';
  return (
    <Root
      {...rest}
      // ARIA lets a radio group be invalid, but not a plain one.
      {...(isGroup && { ...links, 'aria-invalid': rest.role === 'radiogroup' && error ? true : undefined })}
      ref={ref as Ref<HTMLDivElement>}
      className={classNames('quoin-ui quoin-base-control', className)}
    >
      <Label
        ref={labelRef}
        id={partId(id, 'label')}
        htmlFor={isGroup ? undefined : id}
        className={hideLabelFromVision ? 'quoin-visually-hidden' : 'quoin-base-control__label'}
      >
        {wrapMixedText(label)}
      </Label>
      {wrapText(withProps(children, control, links))}
      <FieldNotes {...{ id, help, error }} getName={() => labelRef.current?.textContent} />
    </Root>
  );
});
