import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { Breadcrumbs, ExternalLink, Link } from '../../src/index.js';
import { describeContract } from '../support/contract.js';
import { focusedName, walk } from '../support/focus.js';
import { press } from '../support/keys.js';

const items = [{ label: 'Home', href: '/' }, { label: 'Posts', href: '/posts' }, { label: 'Edit' }];

describeContract(
  'Link',
  (props) => (
    <Link href="/posts" {...props}>
      Posts
    </Link>
  ),
  'a',
);
describeContract(
  'ExternalLink',
  (props) => (
    <ExternalLink href="https://example.com" {...props}>
      Help
    </ExternalLink>
  ),
  'a',
);
describeContract('Breadcrumbs', (props) => <Breadcrumbs items={items} {...props} />, 'nav');

test('a link that is disabled keeps focus but leads nowhere, and then leaves the tab order', async () => {
  const onClick = vi.fn();
  const page = (disabled) => (
    <>
      <Link href="#first">First</Link>
      <Link href="#second" disabled={disabled} onClick={onClick}>
        Second
      </Link>
      <Link href="#third">Third</Link>
    </>
  );
  const { rerender } = render(page(false));
  await press('Tab', 'Tab');
  rerender(page(true));
  expect(await walk('Enter', 'Tab', 'Shift+Tab')).toEqual(['Second', 'Third', 'First']);
  expect(location.hash).not.toBe('#second');
  expect(onClick).not.toHaveBeenCalled();
  expect(screen.getByRole('link', { name: 'Second' })).not.toHaveAttribute('href');
});

test('an external link says that it opens a tab, and gives that tab nothing', () => {
  render(
    <ExternalLink href="https://example.com" rel="nofollow noopener">
      Help
    </ExternalLink>,
  );
  const link = screen.getByRole('link', { name: 'Help (opens in a new tab)' });
  expect([link.target, link.rel]).toEqual(['_blank', 'nofollow noopener external noreferrer']);
});

test('the arrow of an external link stays with its last word at any width', () => {
  const { container } = render(<ExternalLink href="https://example.com">Read the guide</ExternalLink>);
  const [text, arrow] = screen.getByRole('link').children;
  for (let width = 80; width < 160; width += 3) {
    container.style.width = `${width}px`;
    expect(arrow.getBoundingClientRect().top, width).toBeLessThan(text.getBoundingClientRect().bottom - 4);
  }
});

test('breadcrumbs are a landmark whose last item is current', async () => {
  render(<Breadcrumbs items={items} />);
  expect(
    screen.getByRole('navigation', { name: 'Breadcrumbs' }).querySelector('[aria-current=page]'),
  ).toHaveTextContent('Edit');
  expect(await walk('Tab', 'Tab')).toEqual(['Home', 'Posts']);
});

test('a crumb that becomes plain text when it is pressed still has focus', async () => {
  function Folders() {
    const [depth, setDepth] = useState(2);
    const path = ['Media', 'Photos', 'Coast'].slice(0, depth + 1);
    return (
      <Breadcrumbs
        items={path.map((label, at) => ({ label, onClick: at < depth ? () => setDepth(at) : undefined }))}
      />
    );
  }
  render(<Folders />);
  await press('Tab', 'Tab', 'Enter');
  await expect.poll(() => document.activeElement.getAttribute('aria-current')).toBe('page');
  expect([focusedName(), ...(await walk('Shift+Tab'))]).toEqual(['Photos', 'Media']);
});
