'use client';
import { forwardRef, useImperativeHandle } from 'react';
import { useI18n } from '../i18n/use-i18n.js';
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
    const i18n = useI18n();
    const [field, element] = useField({ ...props, label, i18n, formComponent: FieldForm }, elementProps, ref);
    useImperativeHandle(handleRef, () => field, [field]);
    return element;
  },
);
