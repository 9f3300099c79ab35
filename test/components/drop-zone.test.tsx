import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { DropZone } from '../../src/components/drop-zone/drop-zone.js';

test('files are chosen and dropped in jsdom, which has no DataTransfer', async () => {
  const file = new File(['a'], 'sea.png', { type: 'image/png' });
  const onFilesDrop = vi.fn();
  render(<DropZone label="Pictures" name="pictures" onFilesDrop={onFilesDrop} />);
  await userEvent.upload(document.querySelector('[type=file]'), file);
  fireEvent.drop(screen.getByText('Drop files here'), { dataTransfer: { files: [file] } });
  expect(onFilesDrop.mock.calls).toEqual([[[file]], [[file]]]);
});
