import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ProgressBar } from '../../src/components/progress-bar/progress-bar.js';
import { describeContract } from '../support/contract.js';

const make = (props) => <ProgressBar label="Upload" {...props} />;

describeContract('ProgressBar', make, 'progress');

test('it shows its share of max, and is indeterminate without a finite value', () => {
  const { rerender } = render(make());
  const steps = [{ value: 25 }, {}, { value: 0 }, { value: 3, max: 4 }, { value: 200 }, { value: NaN }];
  const positions = steps.map((props) => {
    rerender(make(props));
    return screen.getByRole('progressbar', { name: 'Upload' }).position;
  });
  expect(positions).toEqual([0.25, -1, 0, 0.75, 1, -1]);
});
