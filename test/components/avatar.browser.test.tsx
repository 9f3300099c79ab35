import { render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { initialsOf } from '../../src/components/avatar/initials.js';
import { Avatar } from '../../src/index.js';
import { describeContract } from '../support/contract.js';

const good = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>';
const broken = 'data:image/png,no';

describeContract('Avatar', (props) => <Avatar name="Travel desk" {...props} />, '.quoin-avatar');

test('initials suit the script', () => {
  const cases = {
    '  Travel   and Food Desk ': 'TD',
    Desk: 'D',
    'E\u0301quipe Photo': 'ÉP',
    'Ọ\u0300rọ Wa': 'Ọ\u0300W',
    'Night Desk, Jr.': 'ND',
    'Night Desk (admin)': 'ND',
    '🎉 "Night" Desk 🎉': 'ND',
    'night.shift+news@example.com': 'ns',
    'Отдел новостей': 'Он',
    '編集 部': '編',
    𠮷野: '𠮷',
    편집부: '편',
    'فريق تحرير': 'ف\u200cت',
    'प्रेस कक्ष': 'पक',
    'แผนก ข่าว': 'ผข',
    '🎉': '',
    '': '',
  };
  expect(Object.keys(cases).map(initialsOf)).toEqual(Object.values(cases));
});

test('initials stand in for a picture that fails, and give way to the next that loads', async () => {
  const { container, rerender } = render(<Avatar name="Travel Desk" src={broken} />);
  await expect.poll(() => container.querySelector('img')).toBeNull();
  expect(screen.getByText('TD')).toBeVisible();
  rerender(<Avatar name="Travel Desk" src={good} />);
  await expect.element(screen.getByText('TD')).not.toBeVisible();
  expect(screen.getByRole('img')).toHaveAccessibleName('Travel Desk');
});

test.each([
  [broken, 'error', true],
  [good, 'load', false],
])('a picture that settles before hydration is noticed: %s', async (src, type, showsInitials) => {
  const avatar = <Avatar name="Travel Desk" src={src} />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(avatar);
  await new Promise((resolve) => container.querySelector('img').addEventListener(type, resolve));
  render(avatar, { container, hydrate: true });
  await expect.poll(() => container.querySelector('img') === null).toBe(showsInitials);
  expect(screen.getByText('TD').checkVisibility({ visibilityProperty: true })).toBe(showsInitials);
});

test('a decorative or nameless one is hidden from screen readers', () => {
  render(
    <>
      <Avatar name="Travel Desk" isDecorative />
      <Avatar name={null} src={null} />
    </>,
  );
  expect(screen.queryByRole('img')).toBeNull();
});
