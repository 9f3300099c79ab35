import { Tabs } from '@base-ui/react/tabs';
import { TabPanel } from 'quoin';
import { Tabs as RadixTabs } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Tabs', 100);
const TABS = names('Tab', 6);

const tabs = (Tab, key) =>
  TABS.map((tab) => (
    <Tab key={tab} {...{ [key]: tab }} className="tab">
      {tab}
    </Tab>
  ));
const panels = (Panel, key) =>
  TABS.map((tab) => <Panel key={tab} {...{ [key]: tab }} className="panel">{`In ${tab}`}</Panel>);

export const Quoin = () =>
  ALL.map((name) => (
    <TabPanel
      key={name}
      label={name}
      tabs={TABS.map((tab) => ({ name: tab, title: tab, content: `In ${tab}` }))}
    />
  ));

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.Tabs key={name}>
      <Aria.TabList aria-label={name} className="tabs">
        {tabs(Aria.Tab, 'id')}
      </Aria.TabList>
      {panels(Aria.TabPanel, 'id')}
    </Aria.Tabs>
  ));

export const BaseUi = () =>
  ALL.map((name) => (
    <Tabs.Root key={name} defaultValue="Tab 1">
      <Tabs.List aria-label={name} activateOnFocus className="tabs">
        {tabs(Tabs.Tab, 'value')}
      </Tabs.List>
      {panels(Tabs.Panel, 'value')}
    </Tabs.Root>
  ));

export const Radix = () =>
  ALL.map((name) => (
    <RadixTabs.Root key={name} defaultValue="Tab 1">
      <RadixTabs.List aria-label={name} className="tabs">
        {tabs(RadixTabs.Trigger, 'value')}
      </RadixTabs.List>
      {panels(RadixTabs.Content, 'value')}
    </RadixTabs.Root>
  ));

export const scenarios = [
  async ({ measureMount, measure, press, text }) => {
    await measureMount('Mount 100 sets of 6 tabs', '[role=tab]', 600);
    await press('Tab');
    await measure(
      'Arrow through one set',
      () => press('ArrowRight', 5),
      () => text('[role=tabpanel]:not([hidden])'),
      'In Tab 6',
    );
  },
];
