import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex, NumberControl } from 'quoin';
import { userEvent, within } from 'storybook/test';

export default {
  title: 'Components/Text and numbers/NumberControl',
  component: NumberControl,
  args: { label: 'Copies', help: 'From 10 to 500', min: 10, max: 500, defaultValue: 50 },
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
      ['Enter', 'Submits its form, or shows why the text is refused.'],
      ['Escape', 'Takes refused text away.'],
    ],
  },
} satisfies Meta<typeof NumberControl>;

type Story = StoryObj<typeof NumberControl>;

export const Default: Story = {};

/** The sign beside the number may be typed or pasted with it. */
export const UnitsAndDecimals: Story = {
  render: () => (
    <Flex direction="column" gap={5}>
      <NumberControl label="Letter spacing" suffix="em" step={0.01} defaultValue={-0.02} />
      <NumberControl label="Price" prefix="€" min={0} step={0.5} defaultValue={12.5} />
    </Flex>
  ),
};

/** `formatOptions` are those of `Intl.NumberFormat`, but a number is never rounded to fit them. */
export const CurrencyPercentAndUnits: Story = {
  render: () => (
    <Flex direction="column" gap={5}>
      <NumberControl
        label="Price"
        formatOptions={{ style: 'currency', currency: 'EUR' }}
        defaultValue={1250.5}
      />
      <NumberControl label="Tax" formatOptions={{ style: 'percent' }} min={0} max={1} defaultValue={0.075} />
      <NumberControl label="Weight" formatOptions={{ style: 'unit', unit: 'kilogram' }} defaultValue={12} />
    </Flex>
  ),
};

/** A number is shown as the nearest `lang` writes it. Try `1.234,56`, `1 250` or `१२३` in any of these. */
export const Locales: Story = {
  render: () => (
    <Flex direction="column" gap={5}>
      <div lang="en">
        <NumberControl label="Weight" defaultValue={1234.5} />
      </div>
      <div lang="de">
        <NumberControl label="Gewicht" defaultValue={1234.5} />
      </div>
      <div lang="ar-EG" dir="rtl">
        <NumberControl label="الوزن" defaultValue={1234.5} />
      </div>
    </Flex>
  ),
};

/** Text that is refused stays, with an error, and the value goes back to what it was. */
export const RefusedText: Story = {
  args: { requireStep: true },
  async play({ canvasElement }) {
    await userEvent.type(within(canvasElement).getByRole('spinbutton'), 'o{Enter}');
  },
};

/** An empty field's value is `null`. */
export const Empty: Story = {
  args: { defaultValue: null, required: true, error: 'Say how many copies to print.' },
};
