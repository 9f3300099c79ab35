import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import {
  Badge,
  Button,
  Card,
  CardBody,
  CardDivider,
  CardFooter,
  CardHeader,
  CardMedia,
  Flex,
  Link,
  Separator,
} from '../../src/index.js';
import { describeContract } from '../support/contract.js';
import { walk } from '../support/focus.js';
import { press } from '../support/keys.js';

describeContract('Card', (props) => <Card {...props}>Plan</Card>, '.quoin-card');
describeContract('CardHeader', (props) => <CardHeader {...props}>Plan</CardHeader>, '.quoin-card__header');
describeContract('CardBody', (props) => <CardBody {...props}>Plan</CardBody>, '.quoin-card__body');
describeContract('CardFooter', (props) => <CardFooter {...props}>Plan</CardFooter>, '.quoin-card__footer');
describeContract('CardMedia', (props) => <CardMedia {...props} />, '.quoin-card__media');
describeContract('CardDivider', (props) => <CardDivider {...props} />, 'hr');
describeContract('Separator', (props) => <Separator {...props} />, 'hr');
describeContract('Badge', (props) => <Badge {...props}>Draft</Badge>, '.quoin-badge');

const style = (text) => getComputedStyle(screen.getByText(text));

test('parts take their size and lines from their own card, unless they have their own', () => {
  render(
    <Card size="large" isBorderless>
      <CardHeader>Outer</CardHeader>
      <CardBody size="none">None</CardBody>
      <CardBody size={{ inlineStart: 'none' }}>One side</CardBody>
      <CardBody size="xSmall">
        <Card>
          <CardHeader>Inner</CardHeader>
          <CardBody />
        </Card>
      </CardBody>
      <CardFooter isBorderless={false}>Foot</CardFooter>
    </Card>,
  );
  expect(['Outer', 'None', 'One side', 'Inner'].map((text) => style(text).padding)).toEqual([
    '24px 32px',
    '0px',
    '24px 32px 24px 0px',
    '16px 24px',
  ]);
  expect([
    style('Outer').borderBottomWidth,
    style('Inner').borderBottomWidth,
    style('Foot').borderTopWidth,
  ]).toEqual(['0px', '1px', '1px']);
});

test('keys scroll a body that does not fit', async () => {
  render(
    <Card style={{ height: 120 }}>
      <CardBody isScrollable aria-label="Terms">
        <div style={{ height: 600 }} />
      </CardBody>
      <CardFooter>
        <Button>Agree</Button>
      </CardFooter>
    </Card>,
  );
  expect(await walk('Tab')).toEqual(['Terms']);
  await press('End');
  await expect.poll(() => screen.getByRole('group').scrollTop).toBeGreaterThan(400);
  expect(await walk('Tab')).toEqual(['Agree']);
});

test('a stretched link covers its card, but for the other controls', () => {
  render(
    <Card>
      <CardHeader>
        <Button>Save</Button>
        <Link href="/one" isStretched>
          One
        </Link>
      </CardHeader>
      <CardBody>Summary</CardBody>
    </Card>,
  );
  const hit = (text) => {
    const { x, y } = screen.getByText(text).getBoundingClientRect();
    return document.elementFromPoint(x + 10, y + 10).textContent;
  };
  expect([hit('Summary'), hit('Save')]).toEqual(['One', 'Save']);
});

test('a vertical separator is as tall as its row, and a decorative one has no role', () => {
  render(
    <Flex style={{ height: 50 }}>
      <Separator orientation="vertical" />
      <Separator isDecorative />
    </Flex>,
  );
  const line = screen.getByRole('separator');
  expect(line).toHaveAttribute('aria-orientation', 'vertical');
  expect([line.offsetWidth, line.offsetHeight]).toEqual([1, 50]);
});
