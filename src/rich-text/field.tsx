'use client';
import { forwardRef, useImperativeHandle } from 'react';
import { FieldForm } from './field-form.js';
import type { RichTextFieldProps } from './types.js';
import { useField } from './use-field.js';

/** A field with no toolbar, for an owner that supplies its own. */
export const RichTextField = /* @__PURE__ */ forwardRef<HTMLElement, RichTextFieldProps>(
  function RichTextField(props, ref) {
    const {
      value,
      defaultValue,
      onChange,
      tagName,
      placeholder,
      allowedFormats,
      allowedObjects,
      preserveWhiteSpace,
      readOnly,
      handleRef,
      onSelectionChange,
      onSplit,
      onLeave,
      onMerge,
      onHistory,
      onPasteContent,
      shortcuts,
      label,
      ...elementProps
    } = props;
    const [field, element] = useField({ ...props, label, formComponent: FieldForm }, elementProps, ref);
    useImperativeHandle(handleRef, () => field, [field]);
    return element;
  },
);
