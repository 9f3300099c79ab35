import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { PanelBody } from '../../src/components/panel/panel-body.js';
import { PanelHeader } from '../../src/components/panel/panel-header.js';
import { PanelRow } from '../../src/components/panel/panel-row.js';
import { Panel } from '../../src/components/panel/panel.js';
import { describeContract } from '../support/contract.js';
import { expectFocus, walk } from '../support/focus.js';
import { describePattern } from '../support/pattern.js';

const body = (props) => (
  <PanelBody title="Status" {...props}>
    <input aria-label="Slug" />
  </PanelBody>
);

describeContract(
  'Panel',
  (props) => (
    <Panel header="Post" {...props}>
      {body()}
    </Panel>
  ),
  '.quoin-panel',
);
describeContract('PanelBody', body, '.quoin-panel__body');
describeContract('PanelRow', (props) => <PanelRow {...props}>Row</PanelRow>, '.quoin-panel__row');
describePattern('PanelBody', 'disclosure', body());

test('the arrows, Home and End move between its own headings, and leave fields alone', async () => {
  render(
    <Panel>
      {body()}
      <PanelBody title="Off" buttonProps={{ disabled: true }} />
      <PanelBody title="Tags">
        <Panel>
          <PanelBody title="Nested" />
        </Panel>
      </PanelBody>
      <PanelBody title="Excerpt" initialOpen={false} />
    </Panel>,
  );
  const keys = ['Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Home', 'End', 'Home', 'Tab', 'End'];
  expect((await walk(...keys)).join(' ')).toBe(
    'Status Tags Excerpt Status Excerpt Status Excerpt Status Slug Slug',
  );
});

test('the button is in a heading of the given level, and without a title it is always open', () => {
  render(
    <Panel header="Post" headingLevel={3}>
      {body({ headingLevel: 4, initialOpen: false })}
      <PanelBody initialOpen={false}>Plain</PanelBody>
    </Panel>,
  );
  expect(screen.getByRole('heading', { level: 3 })).toHaveTextContent('Post');
  expect(screen.getByRole('heading', { level: 4 })).toContainElement(screen.getByRole('button'));
  expect(screen.queryByRole('textbox')).toBeNull();
  expect(screen.getByText('Plain')).toBeVisible();
});

test('a controlled one obeys its owner, and closing it around focus moves focus to its heading', async () => {
  const onToggle = vi.fn();
  const { rerender } = render(body({ opened: true, onToggle }));
  expect(await walk('Tab', 'Enter', 'Tab')).toEqual(['Status', 'Status', 'Slug']);
  expect(onToggle.mock.calls).toEqual([[false]]);
  rerender(body({ opened: false }));
  await expectFocus('button', 'Status');
});

describeContract('PanelHeader', (props) => <PanelHeader label="Post" {...props} />, '.quoin-panel__header');

test('a function gives the content of a section, open or closed', async () => {
  render(<PanelBody title="Status">{({ opened }) => (opened ? 'All of it' : 'A summary')}</PanelBody>);
  expect(screen.getByText('All of it')).toBeVisible();
  await walk('Tab', 'Enter');
  expect(screen.getByText('A summary')).toBeVisible();
});

test.each([true, false])(
  'with scrollAfterOpen %s, opening a section below the fold shows it or not',
  async (scrolls) => {
    const { container } = render(
      <div style={{ height: 200, overflow: 'auto' }}>
        <div style={{ height: 150 }} />
        {body({ initialOpen: false, scrollAfterOpen: scrolls })}
      </div>,
    );
    await walk('Tab', 'Enter');
    expect(container.firstChild.scrollTop > 0).toBe(scrolls);
  },
);
