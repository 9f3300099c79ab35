import { Field } from '@base-ui/react/field';
import { NumberField } from '@base-ui/react/number-field';
import { NumberControl } from 'quoin';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Number', 300);

export const Quoin = () => ALL.map((name) => <NumberControl key={name} label={name} defaultValue={5} />);

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.NumberField key={name} defaultValue={5} className="field">
      <Aria.Label className="label">{name}</Aria.Label>
      <Aria.Input className="input" />
    </Aria.NumberField>
  ));

export const BaseUi = () =>
  ALL.map((name) => (
    <Field.Root key={name} className="field">
      <Field.Label className="label">{name}</Field.Label>
      <NumberField.Root defaultValue={5} className="field">
        <NumberField.Input className="input" />
      </NumberField.Root>
    </Field.Root>
  ));

export const scenarios = [
  async ({ measureMount, measure, press, value }) => {
    await measureMount('Mount 300 number fields', 'label', 300);
    await press('Tab');
    await measure('10 arrow keys in one', () => press('ArrowUp', 10), value, '15');
  },
];
