import { Checkbox } from '@base-ui/react/checkbox';
import { CheckboxGroup as BaseGroup } from '@base-ui/react/checkbox-group';
import { CheckboxGroup } from 'quoin';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Choice', 300);
const OPTIONS = ALL.map((label) => ({ label, value: label }));

export const Quoin = () => <CheckboxGroup label="Choices" options={OPTIONS} />;

export const ReactAria = () => (
  <Aria.CheckboxGroup className="field">
    <Aria.Label className="label">Choices</Aria.Label>
    {ALL.map((name) => (
      <Aria.CheckboxField key={name} value={name}>
        <Aria.CheckboxButton className="choice">
          <span className="box" />
          {name}
        </Aria.CheckboxButton>
      </Aria.CheckboxField>
    ))}
  </Aria.CheckboxGroup>
);

export const BaseUi = () => (
  <BaseGroup aria-labelledby="name" defaultValue={[]} className="field">
    <span id="name" className="label">
      Choices
    </span>
    {ALL.map((name) => (
      <label key={name} className="choice">
        <Checkbox.Root value={name} className="box" />
        {name}
      </label>
    ))}
  </BaseGroup>
);

export const scenarios = [
  async ({ measureMount, measure, press, count }) => {
    await measureMount('Mount a group of 300 checkboxes', 'label', 300);
    await press('Tab');
    await measure(
      'Toggle one of them 5 times',
      () => press('Space', 5),
      () => count(':checked'),
      1,
    );
  },
];
