import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, NavigableRegions, Region, TextControl } from 'quoin';

export default {
  title: 'Components/Navigation/NavigableRegions',
  component: NavigableRegions,
  subcomponents: { Region },
  parameters: {
    keyboard: [
      ['F6, Ctrl+`', 'The next region, round the ends.'],
      ['Shift+F6, Ctrl+Shift+`', 'The previous region.'],
    ],
  },
} satisfies Meta<typeof NavigableRegions>;

type Story = StoryObj<typeof NavigableRegions>;

export const Default: Story = {
  render: (args) => (
    <NavigableRegions {...args} className="story-row" style={{ alignItems: 'stretch', maxInlineSize: 640 }}>
      <Region label="Actions" className="story-card story-row" style={{ flex: '1 1 100%' }}>
        <Button variant="primary">Publish</Button>
        <div>Focus anything here, then press F6.</div>
      </Region>
      <Region label="Content" className="story-card" style={{ flex: '2 1 240px' }}>
        <TextControl label="Title" defaultValue="Locking up" />
      </Region>
      <Region as="aside" label="Settings" className="story-card" style={{ flex: '1 1 160px' }}>
        <TextControl label="Slug" defaultValue="locking-up" />
      </Region>
    </NavigableRegions>
  ),
};
