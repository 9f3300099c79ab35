import type { Meta, StoryObj } from '@storybook/react-vite';
import { BaseControl, Flex, useBaseControlProps } from 'quoin';

export default {
  title: 'Components/Text and numbers/BaseControl',
  component: BaseControl,
  args: { label: 'Town', help: 'Where you live' },
  render: (args) => (
    <BaseControl {...args}>
      <input />
    </BaseControl>
  ),
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: { keyboard: [['Tab', 'Moves to the control, which keeps its own keys.']] },
} satisfies Meta<typeof BaseControl>;

type Story = StoryObj<typeof BaseControl>;

export const Default: Story = {};

/** The error is spoken when it appears, and is read before the help whenever the control has focus. */
export const WithError: Story = { args: { error: 'Enter the name of a town.' } };

export const HiddenLabel: Story = { args: { hideLabelFromVision: true } };

/** A control with no class of its own takes the kit's look. One that has a class can add `quoin-input`. */
export const NativeControls: Story = {
  render: () => (
    <Flex direction="column" gap={5}>
      <BaseControl label="Paper">
        <select>
          <option>Laid, 120 g</option>
          <option>Wove, 160 g</option>
        </select>
      </BaseControl>
      <BaseControl label="Delivery date">
        <input type="date" />
      </BaseControl>
      <BaseControl label="Impression" help="How hard the type bites the paper">
        <input type="range" />
      </BaseControl>
      <BaseControl label="Notes for the printer">
        <textarea rows={3} placeholder="Margins, inks, anything unusual" />
      </BaseControl>
    </Flex>
  ),
};

/** `as="fieldset"` names a group, whose controls have labels of their own. */
export const Group: Story = {
  args: { as: 'fieldset', label: 'Binding', help: 'A sewn book lies flat when it is open.' },
  render: (args) => (
    <BaseControl {...args}>
      {['Sewn', 'Glued', 'Stapled'].map((binding) => (
        <label key={binding} style={{ display: 'flex', alignItems: 'center', gap: 8, minBlockSize: 28 }}>
          <input type="radio" name="binding" value={binding} defaultChecked={binding === 'Sewn'} />
          {binding}
        </label>
      ))}
    </BaseControl>
  ),
};

function InkControl(props: { label: string; help?: string }) {
  const { baseControlProps, controlProps } = useBaseControlProps(props);
  return (
    <BaseControl {...baseControlProps}>
      <input {...controlProps} type="color" defaultValue="#c43a28" />
    </BaseControl>
  );
}

/** A field of your own: `useBaseControlProps(props)` gives `baseControlProps` and `controlProps` to spread. */
export const YourOwnField: Story = {
  render: () => <InkControl label="Ink" help="For the initial letters" />,
};
