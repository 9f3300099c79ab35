import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Spinner } from '../../src/components/spinner/spinner.js';
import { describeContract } from '../support/contract.js';

describeContract('Spinner', (props) => <Spinner label="Saving" {...props} />, '.quoin-spinner');

test('screen readers find it only if it has a label', () => {
  const { container, rerender } = render(<Spinner />);
  expect(container.firstChild).toHaveAttribute('aria-hidden', 'true');
  rerender(<Spinner label="Saving" />);
  expect(screen.getByRole('progressbar', { name: 'Saving' })).toBeVisible();
});
