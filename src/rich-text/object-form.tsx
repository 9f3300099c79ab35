'use client';
import { Trash2 } from 'lucide-react';
import { useRef, useState } from 'react';
import { speak } from '../a11y/speak.js';
import { Button } from '../components/button/button.js';
import { TextControl } from '../components/text-control/text-control.js';
import { sprintf } from '../i18n/sprintf.js';
import { useI18n } from '../i18n/use-i18n.js';
import type { FieldController } from './field-controller.js';
import { FieldPopover } from './field-popover.js';
import type { Atom } from './model.js';
import { addAtom, changeSelectedAtom } from './object-edits.js';
import { selectedAtom } from './object-selection.js';
import type { InlineObjectType } from './object-types.js';
import { checkValue, readValue, writeObject } from './object-values.js';
import { inLanguage } from './own-texts.js';

interface ObjectFormProps {
  field: FieldController;
  type: InlineObjectType;
  /** The object to edit. Without it, one is added. */
  atom?: Atom;
}

/** Adds an inline object at a field's selection, or edits the one that is selected. */
export function ObjectForm({ field, type, atom }: ObjectFormProps) {
  const i18n = useI18n();
  const { __ } = i18n;
  const { title, fields } = inLanguage(i18n, type);
  const [values, setValues] = useState(() => fields.map((one) => readValue(one, atom)));
  const [error, setError] = useState<{ index: number; message: string }>();
  const inputs = useRef<(HTMLInputElement | null)[]>([]);

  function apply() {
    for (const [index, one] of fields.entries()) {
      const value = values[index] ?? '';
      // A number field shows its own error, and keeps its old value meanwhile.
      if (inputs.current[index]?.checkValidity() === false) return inputs.current[index]?.focus();
      // What the post already had is not the user's mistake.
      const message = atom && value === readValue(one, atom) ? undefined : checkValue(i18n, one, value);
      if (!message) continue;
      setError({ index, message });
      return inputs.current[index]?.focus();
    }
    field.closeForm(true);
    // The owner may have changed the value while the form was open.
    if (atom && selectedAtom(field.state)?.source !== atom.source) return;
    field.dispatch((atom ? changeSelectedAtom : addAtom)(field.state, writeObject(type, values, atom)));
    const message = atom
      ? // translators: %s is the kind of object, such as "Inline image".
        __('%s updated.', 'quoin')
      : // translators: %s is a block's title.
        __('%s added.', 'quoin');
    speak(sprintf(message, title));
  }

  function remove() {
    field.closeForm(true);
    field.removeObject();
  }

  return (
    <FieldPopover field={field} label={title} onApply={apply}>
      {fields.map(
        ({ label, help, type: kind, attribute, once }, index) =>
          !(once && atom) && (
            <TextControl
              key={index}
              ref={(input) => void (inputs.current[index] = input)}
              label={label}
              help={help}
              value={values[index]}
              error={error?.index === index ? error.message : undefined}
              autoComplete="off"
              {...(kind === 'width' && { type: 'number', inputMode: 'decimal', suffix: 'px' })}
              {...((attribute === 'src' || attribute === 'href') && {
                dir: 'ltr',
                inputMode: 'url',
                autoCapitalize: 'none',
                spellCheck: false,
              })}
              onChange={(next) => {
                setValues(values.with(index, next));
                setError(undefined);
              }}
            />
          ),
      )}
      <div className="quoin-link-form__actions">
        <Button variant="primary" onClick={apply}>
          {atom ? __('Apply', 'quoin') : __('Add', 'quoin')}
        </Button>
        {atom && (
          <Button variant="tertiary" icon={<Trash2 />} onClick={remove}>
            {__('Remove', 'quoin')}
          </Button>
        )}
      </div>
    </FieldPopover>
  );
}
