import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex, Meter } from 'quoin';

export default {
  title: 'Components/Feedback/Meter',
  component: Meter,
  parameters: { keyboard: [] },
} satisfies Meta<typeof Meter>;

type Story = StoryObj<typeof Meter>;

export const Default: Story = { args: { label: 'Storage used', value: 64, style: { maxInlineSize: 360 } } };

export const Amounts: Story = {
  render: () => (
    <Flex direction="column" gap={5} style={{ maxInlineSize: 360 }}>
      <Meter label="Seats" value={2} max={5} valueText="2 of 5" status="success" />
      <Meter
        label="Media"
        value={17.5}
        max={20}
        formatOptions={{ style: 'unit', unit: 'gigabyte' }}
        status="warning"
      />
      <Meter label="Bandwidth" value={112} status="error" />
    </Flex>
  ),
};
