import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Placeholder } from '../../src/components/placeholder/placeholder.js';
import { Button } from '../../src/index.js';
import { describeContract } from '../support/contract.js';
import { walk } from '../support/focus.js';

const make = (props) => (
  <Placeholder label="Image" instructions="Choose a file." {...props}>
    <Button>Upload</Button>
  </Placeholder>
);

describeContract('Placeholder', make, '.quoin-placeholder');

test('its label and instructions name and describe its controls', async () => {
  render(make());
  expect(screen.getByRole('group', { name: 'Image' })).toHaveAccessibleDescription('Choose a file.');
  expect(await walk('Tab')).toEqual(['Upload']);
});

test('with no controls it is plain text', () => {
  render(<Placeholder label="No drafts" />);
  expect(screen.getByText('No drafts')).toBeVisible();
  expect(screen.queryByRole('group')).toBeNull();
});

test('it may be only a preview', () => {
  const { container } = render(<Placeholder withIllustration preview={<img alt="A sample" />} />);
  expect(screen.getByRole('img', { name: 'A sample' })).toBeVisible();
  expect(container.querySelector('.quoin-placeholder__label')).toBeNull();
});
