import { render } from '@testing-library/react';
import { forwardRef } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import {
  Breadcrumbs,
  Button,
  ExternalLink,
  Link,
  MenuItem,
  Notice,
  QuoinProvider,
  Snackbar,
} from '../../src/index.js';

const RouterLink = forwardRef(function RouterLink({ children, ...rest }, ref) {
  return (
    <a {...rest} ref={ref} data-routed="">
      {children}
    </a>
  );
});

const everyLink = (href) => (
  <QuoinProvider linkComponent={RouterLink}>
    <Link href={href}>Link</Link>
    <Button href={href}>Button</Button>
    <MenuItem href={href}>Item</MenuItem>
    <Breadcrumbs items={[{ label: 'Crumb', href }]} />
    <Notice actions={[{ label: 'Notice', url: href }]}>Saved</Notice>
    <Snackbar onRemove={() => {}} actions={[{ label: 'Snackbar', url: href }]}>
      Saved
    </Snackbar>
  </QuoinProvider>
);
const read = (name) => [...document.querySelectorAll('a')].map((link) => link.getAttribute(name));

test.each([
  ['/posts', true],
  ['?page=2', true],
  ['../a:b', true],
  ['#top', false],
  ['https://example.com', false],
  ['//example.com', false],
  ['/\t/example.com', false],
  ['\\\\example.com', false],
  ['mailto:desk@example.com', false],
  ['vscode://file/a', false],
])('%j is kept, and goes through the router: %s', (href, isRouted) => {
  render(everyLink(href));
  expect(read('href')).toEqual(Array(6).fill(href));
  expect(read('data-routed')).toEqual(Array(6).fill(isRouted ? '' : null));
});

test.each([
  ['javascript:void 0'],
  [' \u0001JaVa\tScRi\npt:void 0'],
  ['vbscript:x'],
  ['data:text/html,hello'],
  [['javascript:void 0']],
  [new URL('javascript:void 0')],
])('%j never reaches the page, and a developer is told', (href) => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const page = (
    <>
      {everyLink(href)}
      <ExternalLink href={href}>Away</ExternalLink>
    </>
  );
  expect(renderToString(page)).not.toContain('href');
  render(page);
  expect(read('href')).toEqual(Array(7).fill(null));
  expect(read('aria-disabled')).toEqual(Array(7).fill('true'));
  expect(error).toHaveBeenCalledWith(expect.stringContaining('could run script'));
  error.mockRestore();
});

test('a data: address may be downloaded', () => {
  render(
    <Link href="data:text/csv,a" download="a.csv">
      Export
    </Link>,
  );
  expect(read('href')).toEqual(['data:text/csv,a']);
});
