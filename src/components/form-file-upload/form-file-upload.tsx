'use client';

import { forwardRef, type ChangeEvent, type ReactNode } from 'react';
import type { Translator } from '../../i18n/translate.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { BaseControl, type FieldProps } from '../base-control/base-control.js';
import { partId } from '../base-control/field-ids.js';
import { useBaseControlProps } from '../base-control/use-base-control-props.js';
import { useRegisterCheck, type RefusesRegister } from '../base-control/use-register-check.js';
import { Button, type ButtonOptions } from '../button/button.js';
import { classNames, flag } from '../class-names.js';
import { wrapMixedText } from '../wrap-text.js';
import { useFileInput, type FileOptions } from './use-file-input.js';

interface OwnProps
  extends
    FileOptions,
    RefusesRegister,
    Omit<ButtonOptions, 'value' | 'onChange' | 'label' | 'href' | 'type'> {
  /** Called with the input's event once files are chosen. `event.target.files` holds those that were accepted. */
  onChange?: (event: ChangeEvent<HTMLInputElement>) => void;
  /** The button's text. Default: "Choose a file", or "Choose files". */
  children?: ReactNode;
  /** Renders a button of your own in place of the kit's. */
  render?: (actions: { openFileDialog: () => void }) => ReactNode;
}

/** Help and an error belong to a label. */
type Unlabelled = { [Key in 'label' | 'hideLabelFromVision' | 'help' | 'error']?: never };

export type FormFileUploadProps = OwnProps & ((FieldProps & { render?: never }) | Unlabelled);

export const chooseText = ({ __ }: Translator, multiple: boolean | undefined) =>
  multiple ? __('Choose files', 'quoin') : __('Choose a file', 'quoin');

/**
 * A button that opens the system's file chooser, and with a `label` a field. A file that `accept` does not list is
 * refused in a message that is shown and spoken. The ref and any other props go to its `Button`.
 */
export const FormFileUpload = /* @__PURE__ */ forwardRef<HTMLButtonElement, FormFileUploadProps>(
  function FormFileUpload({ label, hideLabelFromVision, help, error, id, className, ...props }, ref) {
    const i18n = useI18n();
    const {
      accept,
      multiple,
      name,
      value,
      required,
      onRefuse,
      onChange,
      onClick,
      render,
      children,
      ...rest
    } = props;
    useRegisterCheck(onChange);
    const input = useFileInput(
      { ...rest, accept, multiple, name, value, required, onRefuse },
      (_files, event) => onChange?.(event),
    );
    const rootClass = classNames('quoin-file-upload', className);
    const { baseControlProps, controlProps } = useBaseControlProps({
      ...{ label: label ?? '', hideLabelFromVision, help, error, id },
      className: rootClass,
      hidden: rest.hidden,
      'aria-describedby': classNames(input.notesId, rest['aria-describedby']),
    });

    const content = (
      <>
        {render?.({ openFileDialog: input.open }) ?? (
          <Button
            aria-labelledby={
              label ? `${partId(controlProps.id, 'label')} ${controlProps.id}__text` : undefined
            }
            {...rest}
            ref={ref}
            id={controlProps.id}
            aria-describedby={controlProps['aria-describedby']}
            onClick={(event) => {
              onClick?.(event);
              if (!event.defaultPrevented) input.open();
            }}
          >
            <span id={`${controlProps.id}__text`}>
              {wrapMixedText(children ?? chooseText(i18n, multiple))}
            </span>
          </Button>
        )}
        {input.element}
      </>
    );
    return label ? (
      <BaseControl {...baseControlProps} data-disabled={flag(rest.disabled)}>
        {content}
      </BaseControl>
    ) : (
      <div className={classNames('quoin-ui', rootClass)} hidden={rest.hidden}>
        {content}
      </div>
    );
  },
);
