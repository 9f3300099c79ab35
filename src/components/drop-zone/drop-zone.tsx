'use client';

import { Upload } from 'lucide-react';
import { forwardRef, useState, type DragEvent, type HTMLAttributes, type ReactNode } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { BaseControl, type FieldProps } from '../base-control/base-control.js';
import { partId } from '../base-control/field-ids.js';
import { useBaseControlProps } from '../base-control/use-base-control-props.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { delegateFocus } from '../base-control/whole-field.js';
import { Button } from '../button/button.js';
import { classNames, flag } from '../class-names.js';
import { chooseText } from '../form-file-upload/form-file-upload.js';
import { useFileInput, type FileOptions } from '../form-file-upload/use-file-input.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { wrapMixedText } from '../wrap-text.js';

export interface DropZoneProps
  extends FieldProps, FileOptions, Omit<HTMLAttributes<HTMLDivElement>, 'onChange'> {
  /** Called with the files that it holds, when a drop, a choice or a form's reset changes them. */
  onChange?: (files: File[]) => void;
  /** Called with the accepted files, whether they were dropped or chosen with the button. */
  onFilesDrop?: (files: File[]) => void;
  /** Called with HTML that is dropped without files, as it came: sanitise it. Default: such a drop is ignored. */
  onHTMLDrop?: (html: string) => void;
  /** Whether it takes several files at once. Default: `true`. */
  multiple?: boolean;
  /** The icon in the area. Default: an arrow. */
  icon?: IconSource;
  /** The invitation above the button. Default: "Drop files here", or "Drop a file here". */
  children?: ReactNode;
}

type Drag = DragEvent<HTMLDivElement>;

const hasFiles = ({ dataTransfer }: Drag) => dataTransfer.types?.includes('Files') ?? true;

// A dropped folder looks like a file until it is read.
const hasFolder = ({ dataTransfer }: Drag) =>
  [...(dataTransfer.items ?? [])].some((item) => item.webkitGetAsEntry?.()?.isDirectory);

const focusesButton = /* @__PURE__ */ delegateFocus((area, options) =>
  (area.lastElementChild as HTMLElement).focus(options),
);

/**
 * An area to drop files on. It always holds a button that chooses them too, so nobody has to drag. A file that
 * `accept` does not list is refused in a message that is shown and spoken. The ref and any other props go to the area.
 */
export const DropZone = /* @__PURE__ */ forwardRef<HTMLDivElement, DropZoneProps>(function DropZone(
  {
    label,
    hideLabelFromVision,
    help,
    error,
    id,
    className,
    icon = Upload,
    children,
    onFilesDrop,
    onHTMLDrop,
    ...props
  },
  ref,
) {
  const i18n = useI18n();
  const { __ } = i18n;
  const {
    accept,
    multiple = true,
    name,
    value,
    onChange,
    required,
    form,
    disabled,
    onRefuse,
    ...rest
  } = props;
  useRegisterCheck(onChange);
  const deliver = (files: File[]) => files.length && onFilesDrop?.(files);
  const input = useFileInput(
    { accept, multiple, name, value, required, form, disabled, onRefuse },
    deliver,
    onChange,
  );
  const { baseControlProps, controlProps } = useBaseControlProps({
    ...{ label, hideLabelFromVision, help, error, id, className },
    hidden: rest.hidden,
    'aria-describedby': classNames(input.notesId, rest['aria-describedby']),
  });
  const [isOver, setIsOver] = useState(false);

  // The button also knows of a disabled fieldset around it.
  const isOff = ({ currentTarget }: Drag) => disabled || currentTarget.lastElementChild?.matches(':disabled');

  const hasHtml = ({ dataTransfer }: Drag) => onHTMLDrop && dataTransfer.types.includes('text/html');

  function handleDragOver(event: Drag) {
    rest.onDragOver?.(event);
    if (event.defaultPrevented || !(hasFiles(event) || hasHtml(event))) return;
    // Even when it is off: left to the browser, a drop would replace the page with the file.
    event.preventDefault();
    event.dataTransfer.dropEffect = isOff(event) ? 'none' : 'copy';
    setIsOver(!isOff(event));
  }

  function handleDragLeave(event: Drag) {
    rest.onDragLeave?.(event);
    if (!event.currentTarget.contains(event.relatedTarget as Node | null)) setIsOver(false);
  }

  function handleDrop(event: Drag) {
    rest.onDrop?.(event);
    setIsOver(false);
    if (event.defaultPrevented || !(hasFiles(event) || hasHtml(event))) return;
    event.preventDefault();
    const files = [...event.dataTransfer.files];
    if (isOff(event)) return;
    if (!files.length) {
      if (hasHtml(event)) onHTMLDrop?.(event.dataTransfer.getData('text/html'));
    } else if (hasFolder(event))
      input.report(__('A folder cannot be added. Drop the files that are in it.', 'quoin'));
    else if (!multiple && files.length > 1) input.report(__('Drop only one file.', 'quoin'));
    else deliver(input.take(files));
  }

  return (
    <BaseControl {...baseControlProps} data-disabled={flag(disabled)}>
      <div
        role="presentation"
        {...rest}
        ref={useMergeRefs<HTMLDivElement>([focusesButton, ref])}
        aria-describedby={undefined}
        className="quoin-drop-zone"
        data-over={flag(isOver)}
        data-invalid={flag(error)}
        onDragOver={handleDragOver}
        onDragLeave={handleDragLeave}
        onDrop={handleDrop}
      >
        <Icon icon={icon} size={24} />
        <div>
          {wrapMixedText(
            children ?? (multiple ? __('Drop files here', 'quoin') : __('Drop a file here', 'quoin')),
          )}
        </div>
        <Button
          id={controlProps.id}
          aria-labelledby={`${partId(controlProps.id, 'label')} ${controlProps.id}__text`}
          aria-describedby={controlProps['aria-describedby']}
          disabled={disabled}
          onClick={input.open}
        >
          <span id={`${controlProps.id}__text`}>{chooseText(i18n, multiple)}</span>
        </Button>
      </div>
      {input.element}
    </BaseControl>
  );
});
