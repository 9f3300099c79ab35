import { CalendarClock, FileCheck, FilePen, Trash2 } from 'lucide-react';
import { TabPanel } from '../../src/components/tab-panel/tab-panel.js';

const tabs = [
  { name: 'published', title: 'Published', text: '24 posts are live on the site.' },
  { name: 'drafts', title: 'Drafts', text: '3 drafts are waiting to be finished.' },
  { name: 'scheduled', title: 'Scheduled', text: '1 post goes out on Friday.' },
  { name: 'trash', title: 'Trash', disabled: true },
];
const icons = [FileCheck, FilePen, CalendarClock, Trash2];
const withIcons = tabs.map((tab, index) => ({ ...tab, icon: icons[index] }));

export default {
  title: 'Components/Structure/TabPanel',
  component: TabPanel,
  args: { label: 'Posts', tabs },
  render: (args) => (
    <TabPanel {...args} style={{ maxInlineSize: 480 }}>
      {(tab) => <p className="story-note">{tab.text}</p>}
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
};

export const Default = {};

/** The arrows only move focus, and Enter or Space selects. */
export const Manual = { args: { selectOnMove: false, initialTabName: 'drafts' } };

export const Vertical = { args: { orientation: 'vertical', tabs: withIcons, showIconLabels: true } };

export const Icons = { args: { tabs: withIcons } };
