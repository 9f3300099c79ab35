'use client';
import {
  useMemo,
  useState,
  type ComponentType,
  type DOMAttributes,
  type ReactNode,
  type Ref,
  type SyntheticEvent,
} from 'react';
import { useClientLayoutEffect } from '../a11y/use-client-layout-effect.js';
import { mergeRefs } from '../a11y/use-merge-refs.js';
import { useNameCheck } from '../components/accessible-name.js';
import { classNames } from '../components/class-names.js';
import { FieldController, fieldOf } from './field-controller.js';
import type { FieldOptions } from './field-model.js';
import { onCopy } from './transfer.js';
import type { ElementProps } from './types.js';

export interface FieldFormProps {
  field: FieldController;
  form: NonNullable<FieldController['form']>;
}

export interface FieldSetup extends FieldOptions {
  label: string | undefined;
  /** `FieldForm`, or a component that fetches it. */
  formComponent: ComponentType<FieldFormProps>;
}

const HAS_TEXT = /(?:^|>)\s*[^\s<]/;

// React hears the events that this is for on their way down, so the view is there in time to handle them.
const wake = ({ currentTarget }: SyntheticEvent) => fieldOf(currentTarget)?.wake();

/** All fields share these, as a post has thousands. */
const listeners = {
  onFocus({ target, currentTarget }) {
    if (target === currentTarget) fieldOf(target)?.onFocus();
  },
  onMouseDownCapture: ({ currentTarget }) => fieldOf(currentTarget)?.onMouseDown(),
  // For `onClick`, React would give each element a listener of its own.
  onClickCapture({ currentTarget, target, shiftKey, detail }) {
    if (!shiftKey) fieldOf(currentTarget)?.onClick(target as Element, detail === 2);
  },
  // Not the view's, as a read-only field has none.
  onCopyCapture({ currentTarget, nativeEvent }) {
    const field = fieldOf(currentTarget);
    if (field) onCopy(field, nativeEvent);
  },
} satisfies DOMAttributes<HTMLElement>;

type Listener<Event> = ((event: Event) => void) | undefined;

function inTurn<Event>(first: Listener<Event>, second: Listener<Event>): Listener<Event> {
  if (!first || !second) return first ?? second;
  return (event) => {
    first(event);
    second(event);
  };
}

/** A field with no toolbar. Gives its controller, and what to render: its element, then any form that is open. */
export function useField(
  setup: FieldSetup,
  props: ElementProps,
  ownersRef: Ref<HTMLElement>,
): [FieldController, ReactNode] {
  const { tagName = 'div', readOnly = false, formComponent: Form } = setup;
  // The field asks for a render by handing itself back in a new box.
  const [{ field }, setBox] = useState((): { field: FieldController } => ({
    field: new FieldController(setup, () => setBox({ field })),
  }));
  useClientLayoutEffect(() => field.update(setup));
  useClientLayoutEffect(() => field.attach(), [field, tagName, readOnly]);
  useNameCheck('RichText', field);
  const ref = useMemo(() => mergeRefs([field, ownersRef]), [field, ownersRef]);

  const Tag = tagName as 'div';
  const content = field.firstContent;
  const isText = typeof content === 'string';
  const form = readOnly ? undefined : field.form;
  return [
    field,
    <>
      <Tag
        aria-label={setup.label}
        aria-multiline
        // Orca reads it in place of a line that is all one link.
        aria-placeholder={HAS_TEXT.test(setup.value ?? '') ? undefined : setup.placeholder}
        aria-readonly={readOnly || undefined}
        tabIndex={0}
        // A browser's translation would be taken for the writer's own text.
        translate="no"
        {...props}
        ref={ref}
        role="textbox"
        className={classNames('quoin-rich-text', props.className)}
        contentEditable={!readOnly}
        data-empty={field.startsEmpty ? '' : undefined}
        onFocus={inTurn(listeners.onFocus, props.onFocus)}
        onMouseDownCapture={inTurn(listeners.onMouseDownCapture, props.onMouseDownCapture)}
        onClickCapture={inTurn(props.onClickCapture, listeners.onClickCapture)}
        onKeyDownCapture={inTurn(props.onKeyDownCapture, wake)}
        onCopyCapture={inTurn(props.onCopyCapture, listeners.onCopyCapture)}
        onCutCapture={inTurn(props.onCutCapture, listeners.onCopyCapture)}
        onPasteCapture={inTurn(props.onPasteCapture, wake)}
        onDragEnterCapture={inTurn(props.onDragEnterCapture, wake)}
        dangerouslySetInnerHTML={isText ? undefined : content}
        suppressContentEditableWarning
        // Text may be typed into the server's HTML before it is hydrated.
        suppressHydrationWarning={isText}
      >
        {isText ? content : undefined}
      </Tag>
      {form && <Form field={field} form={form} />}
    </>,
  ];
}
