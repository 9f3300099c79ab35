import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Flex, NavigableContainer } from 'quoin';

const steps: Record<string, number> = { j: 1, k: -1 };

export default {
  title: 'Components/Navigation/NavigableContainer',
  component: NavigableContainer,
  parameters: {
    gallery: false,
    keyboard: [['Your choice', 'Moves by the number of stops that `eventToOffset` gives for it.']],
  },
} satisfies Meta<typeof NavigableContainer>;

type Story = StoryObj<typeof NavigableContainer>;

export const Default: Story = {
  render: (args) => (
    <Flex direction="column" gap={5}>
      <div>Focus a button, then press J for the next and K for the previous.</div>
      <NavigableContainer
        {...args}
        style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}
        eventToOffset={({ key }) => steps[key]}
      >
        <Button>Inbox</Button>
        <Button>Drafts</Button>
        <Button disabled>Sent</Button>
        <Button>Archive</Button>
      </NavigableContainer>
    </Flex>
  ),
};
