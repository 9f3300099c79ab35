import { render, screen } from '@testing-library/react';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import { Flex, FlexBlock, FlexItem } from '../../src/index.js';
import { describeContract } from '../support/contract.js';

describeContract('Flex', (props) => <Flex {...props}>One</Flex>, '.quoin-flex');
describeContract('FlexItem', (props) => <FlexItem {...props}>One</FlexItem>, '.quoin-flex__item');
describeContract('FlexBlock', (props) => <FlexBlock {...props}>One</FlexBlock>, '.quoin-flex__item');

function layout(text) {
  const { display, flexDirection, alignItems, justifyContent, gap, flexWrap } = getComputedStyle(
    screen.getByText(text),
  );
  return [display, flexDirection, alignItems, justifyContent, gap, flexWrap].join(' ');
}

test('an inner Flex takes nothing from an outer one', () => {
  render(
    <Flex direction={['column', 'column-reverse']} align="end" justify="start" gap={6} wrap>
      <Flex>Plain</Flex>
      <Flex gap={0} direction="column">
        Tight
      </Flex>
      <Flex gap="1rem" wrap>
        Length
      </Flex>
      <Flex gap="3" hidden>
        Hidden
      </Flex>
    </Flex>,
  );
  expect(['Plain', 'Tight', 'Length', 'Hidden'].map(layout)).toEqual([
    'flex row center space-between 8px nowrap',
    'flex column normal space-between 0px nowrap',
    'flex row center space-between 16px wrap',
    'none row center space-between 12px nowrap',
  ]);
});

test('one class overrules every prop', () => {
  render(
    <>
      <style>{'.mine { display: grid; flex-flow: row nowrap; place-items: start; gap: 1px }'}</style>
      <Flex className="mine" direction="column" align="end" gap={6} wrap>
        Mine
      </Flex>
    </>,
  );
  expect(layout('Mine')).toBe('grid row start space-between 1px nowrap');
});

test('a list of directions follows the width of the window, and a hole keeps the one before', async () => {
  const { innerWidth, innerHeight } = window;
  onTestFinished(() => page.viewport(innerWidth, innerHeight));
  render(<Flex direction={['column', null, 'row']}>Both</Flex>);
  const seen = [];
  for (const width of [320, 700, 900, 1100]) {
    await page.viewport(width, 600);
    seen.push(getComputedStyle(screen.getByText('Both')).flexDirection);
  }
  expect(seen).toEqual(['column', 'column', 'row', 'row']);
});

test('a FlexBlock takes the room that is left', () => {
  render(
    <Flex style={{ width: 300 }}>
      <FlexItem style={{ width: 92 }} />
      <FlexBlock>Rest</FlexBlock>
    </Flex>,
  );
  expect(screen.getByText('Rest').offsetWidth).toBe(200);
});
