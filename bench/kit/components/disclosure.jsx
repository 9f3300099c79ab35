import { Collapsible } from '@base-ui/react/collapsible';
import { ChevronDown } from 'lucide-react';
import { PanelBody } from 'quoin';
import { Collapsible as RadixCollapsible } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Section', 300);

export const Quoin = () =>
  ALL.map((name) => (
    <PanelBody key={name} title={name} initialOpen={false}>
      <p>Details</p>
    </PanelBody>
  ));

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.Disclosure key={name} className="section">
      <Aria.Heading level={2}>
        <Aria.Button slot="trigger">
          {name}
          <ChevronDown />
        </Aria.Button>
      </Aria.Heading>
      <Aria.DisclosurePanel>
        <p className="panel">Details</p>
      </Aria.DisclosurePanel>
    </Aria.Disclosure>
  ));

export const BaseUi = () =>
  ALL.map((name) => (
    <Collapsible.Root key={name} className="section">
      <h2>
        <Collapsible.Trigger>
          {name}
          <ChevronDown />
        </Collapsible.Trigger>
      </h2>
      <Collapsible.Panel>
        <p className="panel">Details</p>
      </Collapsible.Panel>
    </Collapsible.Root>
  ));

export const Radix = () =>
  ALL.map((name) => (
    <RadixCollapsible.Root key={name} className="section">
      <h2>
        <RadixCollapsible.Trigger>
          {name}
          <ChevronDown />
        </RadixCollapsible.Trigger>
      </h2>
      <RadixCollapsible.Content>
        <p className="panel">Details</p>
      </RadixCollapsible.Content>
    </RadixCollapsible.Root>
  ));

export const scenarios = [
  async ({ measureMount, measure, press, count }) => {
    await measureMount('Mount 300 closed sections', 'button', 300);
    await press('Tab');
    await measure(
      'Toggle one 5 times',
      () => press('Enter', 5),
      () => count('p'),
      1,
    );
  },
];
