import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { Pagination } from '../../src/components/pagination/pagination.js';
import { QuoinProvider } from '../../src/components/provider/quoin-provider.js';
import { describeContract } from '../support/contract.js';
import { press } from '../support/keys.js';
import { clickAt } from '../support/pointer.js';
import { spoken } from '../support/spoken.js';

const offered = () =>
  [...document.querySelectorAll('li')]
    .filter((item) => item.checkVisibility() && item.textContent)
    .map((item) => (item.querySelector('[aria-current]') ? `[${item.textContent}]` : item.textContent))
    .join(' ');

const RouterLink = ({ children, onClick, ...props }) => (
  <a {...props} href={props.href} data-routed onClick={(event) => (onClick?.(event), event.preventDefault())}>
    {children}
  </a>
);

describeContract('Pagination', (props) => <Pagination pageCount={20} {...props} />, 'nav');

test.each([
  [{ pageCount: 7, value: 4 }, '1 2 3 [4] 5 6 7'],
  [{ pageCount: 8, value: 4 }, '1 2 3 [4] 5 … 8'],
  [{ pageCount: 8, value: 5 }, '1 … 4 [5] 6 7 8'],
  [{ pageCount: 1e12, value: 5000 }, '1 … 4,999 [5,000] 5,001 … 1,000,000,000,000'],
  [{ pageCount: 20, value: 10, siblingCount: 0 }, '1 … [10] … 20'],
  [{ pageCount: 0 }, '[1]'],
  [{ pageCount: 2.1, value: 99 }, '1 2 [3]'],
  [{ pageCount: 2, value: NaN }, '[1] 2'],
  [{ value: 2 }, '1 [2] 3 …'],
  [{ value: 30, hasNextPage: false }, '1 … 26 27 28 29 [30]'],
])('%j offers %s', (props, pages) => {
  render(<Pagination {...props} />);
  expect(offered()).toBe(pages);
});

test.each([undefined, '/posts?page={page}'])(
  'focus stays on Next at the last page (href: %s)',
  async (href) => {
    const onChange = vi.fn();
    render(
      <QuoinProvider linkComponent={RouterLink}>
        <Pagination pageCount={3} href={href} onChange={onChange} />
      </QuoinProvider>,
    );
    screen.getByLabelText('Next page').focus();
    await press('Enter', 'Enter', 'Enter');
    expect(onChange.mock.calls).toEqual([[2], [3]]);
    expect(screen.getByLabelText('Next page')).toHaveFocus();
    expect(document.activeElement).toHaveAttribute('aria-disabled', 'true');
    expect(document.activeElement).not.toHaveAttribute('href');
    await expect.poll(spoken).toContain('Page 3 of 3');
  },
);

test('links go through the router, and one that opens elsewhere does not turn the page', async () => {
  render(
    <QuoinProvider linkComponent={RouterLink}>
      <Pagination pageCount={9} href={`?${new URLSearchParams({ q: 'a b', page: '{page}' })}`} />
    </QuoinProvider>,
  );
  const link = screen.getByRole('link', { name: 'Page 9' });
  expect(link).toHaveAttribute('href', '?q=a+b&page=9');
  expect(link).toHaveAttribute('data-routed');
  await clickAt(link, 'Control');
  expect(offered()).toBe('[1] 2 3 4 5 … 9');
  await clickAt(link);
  expect(link).toHaveAttribute('aria-current', 'page');
  expect(link).toHaveFocus();
});

test('a phone has one line, and a page that leaves it hands focus to the current one', async ({
  onTestFinished,
}) => {
  await page.viewport(320, 600);
  onTestFinished(() => page.viewport(1200, 700));
  const { rerender } = render(<Pagination pageCount={1250} value={624} />);
  expect(offered()).toBe('1 … [624] … 1,250');
  expect(screen.getByRole('navigation').offsetHeight).toBeLessThan(50);
  screen.getByLabelText('Page 624').focus();
  rerender(<Pagination pageCount={1250} value={625} />);
  expect(screen.getByLabelText('Page 625')).toHaveFocus();
});
