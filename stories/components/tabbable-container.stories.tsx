import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Flex, TabbableContainer, TextControl } from 'quoin';
import { useRef } from 'react';

export default {
  title: 'Components/Navigation/TabbableContainer',
  component: TabbableContainer,
  parameters: {
    gallery: false,
    keyboard: [['Tab, Shift+Tab', 'The next or previous tab stop, round the ends.']],
  },
} satisfies Meta<typeof TabbableContainer>;

type Story = StoryObj<typeof TabbableContainer>;

/** Whatever is in it is in one cycle, with nothing wiring the controls together. Always give a way out. */
export const Default: Story = {
  render: function Example(args) {
    const after = useRef<HTMLButtonElement>(null);
    return (
      <Flex direction="column" align="start" gap={5}>
        <TabbableContainer
          {...args}
          style={{
            display: 'grid',
            gap: 12,
            padding: 12,
            border: '1px solid var(--quoin-color-border)',
            borderRadius: 'var(--quoin-radius-large)',
          }}
          onKeyDown={({ key }) => key === 'Escape' && after.current?.focus()}
        >
          <TextControl type="search" label="Find" help="Tab cycles in this box. Escape leaves it." />
          <Flex justify="start">
            <Button>Previous</Button>
            <Button>Next</Button>
          </Flex>
        </TabbableContainer>
        <Button ref={after}>Continue</Button>
      </Flex>
    );
  },
};
