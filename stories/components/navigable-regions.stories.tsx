import { Button, NavigableRegions, Region, TextControl } from '../../src/index.js';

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
};

export const Default = {
  render: (args) => (
    <NavigableRegions {...args} className="story-row" style={{ alignItems: 'stretch', maxInlineSize: 640 }}>
      <Region label="Actions" className="story-card story-row" style={{ flex: '1 1 100%' }}>
        <Button variant="primary">Publish</Button>
        <p className="story-note">Focus anything here, then press F6.</p>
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
