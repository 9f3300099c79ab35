import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Flex, VisuallyHidden } from 'quoin';

export default {
  title: 'Components/Structure/VisuallyHidden',
  component: VisuallyHidden,
  parameters: { gallery: false, keyboard: [] },
} satisfies Meta<typeof VisuallyHidden>;

type Story = StoryObj<typeof VisuallyHidden>;

/** A screen reader says “Read more about wooden type”. */
export const Default: Story = {
  render: (args) => (
    <Button>
      Read more <VisuallyHidden {...args}>about wooden type</VisuallyHidden>
    </Button>
  ),
};

export const SkipLink: Story = {
  render: () => (
    <Flex direction="column" gap={5}>
      <VisuallyHidden as="div">
        <Button href="#article" target="_self">
          Skip to the article
        </Button>
      </VisuallyHidden>
      <div id="article">Press Tab, and a link appears above this line.</div>
    </Flex>
  ),
};
