'use client';
import { memo, useEffect, type RefObject } from 'react';
import type { RowId } from '../windowing/use-active-row.js';

/** An input for each of 100,000 ids would take seconds, so those past this join the form's data as it is gathered. */
const MOST_INPUTS = 500;

interface SelectionInputsProps {
  ids: readonly RowId[];
  name: string | undefined;
  form: string | undefined;
  disabled: boolean;
  /** Stands for the table in its form. */
  field: RefObject<HTMLInputElement | null>;
}

/** What a form needs of a table's selection. */
export const SelectionInputs = /* @__PURE__ */ memo(function SelectionInputs(props: SelectionInputsProps) {
  const { ids, name, form, disabled, field } = props;

  useEffect(() => {
    if (!name || disabled || ids.length <= MOST_INPUTS) return;
    const root = field.current?.getRootNode();
    const append = (event: Event) => {
      if (event.target !== field.current?.form) return;
      for (const id of ids.slice(MOST_INPUTS)) (event as FormDataEvent).formData.append(name, String(id));
    };
    root?.addEventListener('formdata', append, true);
    return () => root?.removeEventListener('formdata', append, true);
  }, [ids, name, disabled, field]);

  return (
    <>
      <input ref={field} type="hidden" form={form} />
      {name &&
        ids
          .slice(0, MOST_INPUTS)
          .map((id) => <input key={id} type="hidden" value={id} {...{ name, form, disabled }} />)}
    </>
  );
});
