import { Field } from '@base-ui/react/field';
import { TextControl } from 'quoin';
import { Form } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Field', 300);

export const Quoin = () => (
  <form>
    {ALL.map((name) => (
      <TextControl key={name} name={name} label={name} help="Some help" />
    ))}
  </form>
);

export const ReactAria = () => (
  <form>
    {ALL.map((name) => (
      <Aria.TextField key={name} name={name} className="field">
        <Aria.Label className="label">{name}</Aria.Label>
        <Aria.Input className="input" />
        <Aria.Text slot="description" className="help">
          Some help
        </Aria.Text>
        <Aria.FieldError />
      </Aria.TextField>
    ))}
  </form>
);

export const BaseUi = () => (
  <form>
    {ALL.map((name) => (
      <Field.Root key={name} name={name} className="field">
        <Field.Label className="label">{name}</Field.Label>
        <Field.Control className="input" />
        <Field.Description className="help">Some help</Field.Description>
        <Field.Error />
      </Field.Root>
    ))}
  </form>
);

export const Radix = () => (
  <Form.Root>
    {ALL.map((name) => (
      <Form.Field key={name} name={name} className="field">
        <Form.Label className="label">{name}</Form.Label>
        <Form.Control className="input" />
        <Form.Message className="help">Some help</Form.Message>
      </Form.Field>
    ))}
  </Form.Root>
);

export const Bare = () => (
  <form>
    {ALL.map((name) => (
      <label key={name} className="field">
        <span className="label">{name}</span>
        <input name={name} className="input" />
        <span className="help">Some help</span>
      </label>
    ))}
  </form>
);

export const scenarios = [
  async ({ measureMount, measure, press, type, value }) => {
    await measureMount('Mount 300 text fields', 'input', 300);
    await press('Tab');
    await measure('Type 10 letters in one', () => type('lighthouse'), value, 'lighthouse');
  },
];
