'use client';
import {
  createElement,
  forwardRef,
  useImperativeHandle,
  useReducer,
  useRef,
  useState,
  type HTMLAttributes,
} from 'react';
import { useClientLayoutEffect } from '../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../a11y/use-merge-refs.js';
import { useNameCheck } from '../components/accessible-name.js';
import { classNames } from '../components/class-names.js';
import { FieldController } from './field-controller.js';
import { LinkForm } from './link-form.js';
import { ObjectForm } from './object-form.js';
import type { RichTextFieldProps } from './types.js';

/** A field with no toolbar, for an owner that supplies its own. */
export const RichTextField = /* @__PURE__ */ forwardRef<HTMLElement, RichTextFieldProps>(
  function RichTextField(props, forwardedRef) {
    const {
      value,
      defaultValue,
      onChange,
      tagName = 'div',
      placeholder,
      allowedFormats,
      allowedObjects,
      preserveWhiteSpace = tagName === 'pre',
      readOnly = false,
      handleRef,
      onSelectionChange,
      onSplit,
      onLeave,
      onMerge,
      onHistory,
      onPasteContent,
      shortcuts,
      label,
      className,
      ...rest
    } = props;
    const options = { ...props, tagName, preserveWhiteSpace };
    const [, render] = useReducer((count: number) => count + 1, 0);
    const [field] = useState(() => new FieldController(options, render));
    const elementRef = useRef<HTMLElement>(null);

    useClientLayoutEffect(() => field.update(options));
    useClientLayoutEffect(() => field.attach(), [field, tagName, readOnly]);
    useImperativeHandle(handleRef, () => field, [field]);
    useNameCheck('RichText', elementRef);

    const attributes: HTMLAttributes<HTMLElement> = {
      'aria-label': label,
      'aria-multiline': true,
      'aria-placeholder': placeholder,
      'aria-readonly': readOnly || undefined,
      tabIndex: 0,
      ...rest,
      role: 'textbox',
      className: classNames('quoin-rich-text', className),
      contentEditable: !readOnly,
      dangerouslySetInnerHTML: field.firstHtml,
      onFocus(event) {
        if (event.target === event.currentTarget) field.onFocus();
        rest.onFocus?.(event);
      },
      onMouseDownCapture(event) {
        field.onMouseDown();
        rest.onMouseDownCapture?.(event);
      },
      onClick(event) {
        rest.onClick?.(event);
        if (!event.shiftKey) field.onClick(event.target as Element, event.detail === 2);
      },
      // React hears these on their way down, so the view is there in time to handle them.
      onKeyDownCapture(event) {
        rest.onKeyDownCapture?.(event);
        field.wake();
      },
      onPasteCapture(event) {
        rest.onPasteCapture?.(event);
        field.wake();
      },
      onDragEnterCapture(event) {
        rest.onDragEnterCapture?.(event);
        field.wake();
      },
    };
    const ref = useMergeRefs([field.ref, elementRef, forwardedRef]);
    const form = readOnly ? undefined : field.form;

    return (
      <>
        {createElement(tagName, { ...attributes, ref, 'data-empty': field.startsEmpty ? '' : undefined })}
        {form === 'link' ? <LinkForm field={field} /> : form && <ObjectForm field={field} {...form} />}
      </>
    );
  },
);
