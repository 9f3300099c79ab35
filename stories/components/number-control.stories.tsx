import { NumberControl } from '../../src/components/number-control/number-control.js';

export default {
  title: 'Components/Text and numbers/NumberControl',
  component: NumberControl,
  args: { label: 'Copies', help: 'From 10 to 500', min: 10, max: 500, defaultValue: 50 },
  argTypes: { label: { control: 'text' }, help: { control: 'text' }, error: { control: 'text' } },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Up, Down', 'Adds or takes away one `step`.'],
      ['Shift+Up, Shift+Down, Page Up, Page Down', 'Adds or takes away ten steps (`shiftStep`).'],
      ['Home, End', 'Sets `min` or `max`. While you type, or with no such limit, moves the caret.'],
      [
        'Enter',
        'Brings the typed number within the limits, as leaving the field does, and submits its form.',
      ],
    ],
  },
};

export const Default = {};

/** `1,5` and `1.5` are the same number. A comma never separates thousands. */
export const UnitsAndDecimals = {
  render: () => (
    <>
      <NumberControl label="Letter spacing" suffix="em" step={0.01} defaultValue={-0.02} />
      <NumberControl label="Price" prefix="€" min={0} step={0.5} defaultValue={12.5} />
    </>
  ),
};

/** An empty field's value is `null`. */
export const Empty = { args: { defaultValue: null, required: true, error: 'Say how many copies to print.' } };
