import { Radio } from '@base-ui/react/radio';
import { RadioGroup } from '@base-ui/react/radio-group';
import { RadioControl } from 'quoin';
import { RadioGroup as RadixGroup } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Choice', 300);
const OPTIONS = ALL.map((label) => ({ label, value: label }));

export const Quoin = () => <RadioControl label="Choices" options={OPTIONS} defaultValue="Choice 1" />;

export const ReactAria = () => (
  <Aria.RadioGroup defaultValue="Choice 1" className="field">
    <Aria.Label className="label">Choices</Aria.Label>
    {ALL.map((name) => (
      <Aria.RadioField key={name} value={name}>
        <Aria.RadioButton className="choice">
          <span className="box round" />
          {name}
        </Aria.RadioButton>
      </Aria.RadioField>
    ))}
  </Aria.RadioGroup>
);

export const BaseUi = () => (
  <RadioGroup aria-labelledby="name" defaultValue="Choice 1" className="field">
    <span id="name" className="label">
      Choices
    </span>
    {ALL.map((name) => (
      <label key={name} className="choice">
        <Radio.Root value={name} className="box round" />
        {name}
      </label>
    ))}
  </RadioGroup>
);

export const Radix = () => (
  <RadixGroup.Root aria-labelledby="name" defaultValue="Choice 1" className="field">
    <span id="name" className="label">
      Choices
    </span>
    {ALL.map((name) => (
      <label key={name} className="choice">
        <RadixGroup.Item value={name} className="box round" />
        {name}
      </label>
    ))}
  </RadixGroup.Root>
);

const chosen = () => {
  const radio = document.querySelector(':checked, [aria-checked=true]');
  return (radio.closest('label') ?? radio.labels[0]).textContent;
};

export const scenarios = [
  async ({ measureMount, measure, press, inPage }) => {
    await measureMount('Mount a group of 300 radio buttons', 'label', 300);
    await press('Tab');
    await measure(
      '10 arrow keys in it',
      () => press('ArrowDown', 10),
      () => inPage(chosen),
      'Choice 11',
    );
  },
];
