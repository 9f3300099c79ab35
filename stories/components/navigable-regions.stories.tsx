import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Flex, NavigableRegions, Region, TextControl } from 'quoin';

const box = {
  padding: 12,
  border: '1px solid var(--quoin-color-border)',
  borderRadius: 'var(--quoin-radius-large)',
};

export default {
  title: 'Components/Navigation/NavigableRegions',
  component: NavigableRegions,
  subcomponents: { Region },
  parameters: {
    gallery: false,
    keyboard: [
      ['F6, Ctrl+`', 'The next region, round the ends.'],
      ['Shift+F6, Ctrl+Shift+`', 'The previous region.'],
    ],
  },
} satisfies Meta<typeof NavigableRegions>;

type Story = StoryObj<typeof NavigableRegions>;

export const Default: Story = {
  render: (args) => (
    <NavigableRegions {...args} style={{ display: 'flex', flexWrap: 'wrap', gap: 8, maxInlineSize: 640 }}>
      <Region label="Actions" style={{ ...box, flex: '1 1 100%' }}>
        <Flex justify="start" wrap>
          <Button variant="primary">Publish</Button>
          <div>Focus anything here, then press F6.</div>
        </Flex>
      </Region>
      <Region label="Content" style={{ ...box, flex: '2 1 240px' }}>
        <TextControl label="Title" defaultValue="Locking up" />
      </Region>
      <Region as="aside" label="Settings" style={{ ...box, flex: '1 1 160px' }}>
        <TextControl label="Slug" defaultValue="locking-up" />
      </Region>
    </NavigableRegions>
  ),
};
