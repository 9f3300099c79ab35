import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Flex, FlexBlock, FlexItem, TextControl } from 'quoin';

export default {
  title: 'Components/Structure/Flex',
  component: Flex,
  subcomponents: { FlexItem, FlexBlock },
  parameters: { keyboard: [['Tab', 'Visits the controls in it, in the order of the source.']] },
} satisfies Meta<typeof Flex>;

type Story = StoryObj<typeof Flex>;

export const Default: Story = {
  args: { align: 'end', gap: 2 },
  render: (args) => (
    <Flex {...args}>
      <FlexBlock>
        <TextControl label="Email" type="email" />
      </FlexBlock>
      <FlexItem>
        <Button variant="primary">Invite</Button>
      </FlexItem>
    </Flex>
  ),
};

/** A column in a narrow window, and a row from 40 em. */
export const Responsive: Story = {
  render: () => (
    <Flex direction={['column', 'row']} gap={4}>
      <FlexBlock>
        <TextControl label="Town" />
      </FlexBlock>
      <FlexBlock>
        <TextControl label="Postcode" />
      </FlexBlock>
    </Flex>
  ),
};
