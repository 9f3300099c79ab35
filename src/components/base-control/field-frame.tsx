'use client';

import { forwardRef, useRef, type FieldsetHTMLAttributes, type ReactNode, type Ref } from 'react';
import { classNames, flag } from '../class-names.js';
import { wrapMixedText, wrapText } from '../wrap-text.js';
import { linkControl, partId } from './field-ids.js';
import { FieldNotes } from './field-notes.js';
import { useLabelCheck } from './use-label-check.js';

export interface FieldFrameProps extends FieldsetHTMLAttributes<HTMLElement> {
  as?: 'div' | 'fieldset';
  /** The id of the control, or of the fieldset itself. */
  id: string;
  label: ReactNode;
  hideLabelFromVision?: boolean;
  help?: ReactNode;
  error?: ReactNode;
  /** A control that comes before its label, as a checkbox does. */
  leading?: ReactNode;
}

/** The label, help and error round a control that is wired already. A field built on it bundles no search for one. */
export const FieldFrame = /* @__PURE__ */ forwardRef<HTMLElement, FieldFrameProps>(function FieldFrame(
  {
    as = 'div',
    label,
    hideLabelFromVision,
    help,
    error,
    id,
    className,
    leading,
    children,
    'aria-describedby': describedBy,
    ...rest
  },
  ref,
) {
  const isGroup = as === 'fieldset';
  const labelRef = useRef<HTMLLabelElement & HTMLLegendElement>(null);
  useLabelCheck(labelRef, id);

  const Root = as as 'div';
  const Label = isGroup ? 'legend' : 'label';
  return (
    <Root
      data-invalid={flag(error)}
      data-disabled={flag(rest.disabled)}
      {...rest}
      // ARIA lets a radio group be invalid, but not a plain one.
      {...(isGroup && {
        ...linkControl(id, help, error, describedBy),
        'aria-invalid': rest.role === 'radiogroup' && error ? true : undefined,
      })}
      ref={ref as Ref<HTMLDivElement>}
      className={classNames('quoin-ui quoin-base-control', className)}
    >
      {leading}
      <Label
        ref={labelRef}
        id={partId(id, 'label')}
        htmlFor={isGroup ? undefined : id}
        className={hideLabelFromVision ? 'quoin-visually-hidden' : 'quoin-base-control__label'}
      >
        {wrapMixedText(label)}
      </Label>
      {wrapText(children)}
      <FieldNotes {...{ id, help, error }} getName={() => labelRef.current?.textContent} />
    </Root>
  );
});
