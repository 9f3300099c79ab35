import type { Meta, StoryObj } from '@storybook/react-vite';
import { CalendarClock, FileCheck, FilePen, Trash2 } from 'lucide-react';
import { TabPanel } from 'quoin';

const tabs = [
  { name: 'published', title: 'Published' },
  { name: 'drafts', title: 'Drafts' },
  { name: 'scheduled', title: 'Scheduled' },
  { name: 'trash', title: 'Trash', disabled: true },
];

const withIcons = [
  { name: 'published', title: 'Published', icon: FileCheck },
  { name: 'drafts', title: 'Drafts', icon: FilePen },
  { name: 'scheduled', title: 'Scheduled', icon: CalendarClock },
  { name: 'trash', title: 'Trash', icon: Trash2, disabled: true },
];

const summaries: Record<string, string> = {
  published: '24 posts are live on the site.',
  drafts: '3 drafts are waiting to be finished.',
  scheduled: '1 post goes out on Friday.',
};

export default {
  title: 'Components/Structure/TabPanel',
  component: TabPanel,
  args: { label: 'Posts', tabs },
  render: (args) => (
    <TabPanel {...args} style={{ maxInlineSize: 480 }}>
      {(tab) => summaries[tab.name]}
    </TabPanel>
  ),
  parameters: {
    keyboard: [
      ['Tab', 'Enters on the selected tab, then goes to its panel.'],
      ['→, ←', 'The next or previous tab, round the ends. Mirrored in RTL; ↓ and ↑ when vertical.'],
      ['Home, End', 'The first or last tab.'],
      ['Enter, Space', 'Select the focused tab, when `selectOnMove` is off.'],
    ],
  },
} satisfies Meta<typeof TabPanel>;

type Story = StoryObj<typeof TabPanel>;

export const Default: Story = {};

/** The arrows only move focus, and Enter or Space selects. */
export const Manual: Story = { args: { selectOnMove: false, initialTabName: 'drafts' } };

export const Vertical: Story = { args: { orientation: 'vertical', tabs: withIcons, showIconLabels: true } };

export const Icons: Story = { args: { tabs: withIcons } };
