import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { DropZone } from '../../src/components/drop-zone/drop-zone.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';
import { listen } from '../support/screen-reader.js';

const picture = new File(['a'], 'sea.png', { type: 'image/png' });
const notes = new File(['b'], 'notes.txt', { type: 'text/plain' });
const zone = () => document.querySelector('.quoin-drop-zone');

/** Gives whether the event was left to the browser. */
function drag(type, ...items) {
  const dataTransfer = new DataTransfer();
  for (const item of items) {
    if (typeof item === 'string') dataTransfer.setData('text/plain', item);
    else dataTransfer.items.add(item);
  }
  return fireEvent(zone(), new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
}

describeContract('DropZone', (props) => <DropZone label="Pictures" {...props} />, '.quoin-drop-zone');

test('a drop gives the accepted files to the owner and the form, and names the others', async () => {
  const onFilesDrop = vi.fn();
  render(
    <form>
      <DropZone label="Pictures" name="files" accept="image/*" onFilesDrop={onFilesDrop} />
    </form>,
  );
  const heard = await listen();
  expect(drag('drop', picture, notes)).toBe(false);
  expect(onFilesDrop.mock.calls[0][0].map(({ name }) => name)).toEqual(['sea.png']);
  expect(new FormData(document.forms[0]).getAll('files').map(({ name }) => name)).toEqual(['sea.png']);
  expect(screen.getByRole('button')).toHaveAccessibleDescription(/not accepted: notes.txt/);
  await expect.poll(heard).toContain('assertive: This kind of file is not accepted: notes.txt');
});

test('keys do what a drop does', async () => {
  const onFilesDrop = vi.fn();
  render(<DropZone label="Pictures" onFilesDrop={onFilesDrop} />);
  const input = document.querySelector('[type=file]');
  input.addEventListener('click', (event) => {
    event.preventDefault();
    fireEvent.change(input, { target: { files: [picture] } });
  });
  await press('Tab', 'Enter');
  await expectFocus('button', 'Pictures Choose files');
  expect(onFilesDrop.mock.calls).toEqual([[[picture]]]);
});

test('it lights up while files are over it, and leaves dragged text alone', () => {
  render(<DropZone label="Pictures" />);
  expect(drag('dragover', 'words')).toBe(true);
  expect(zone()).not.toHaveAttribute('data-over');
  for (const end of ['dragleave', 'drop']) {
    expect(drag('dragover', picture)).toBe(false);
    expect(zone()).toHaveAttribute('data-over');
    drag(end, picture);
    expect(zone()).not.toHaveAttribute('data-over');
  }
});

test('several files are refused where one is wanted, and so is a folder', () => {
  const onFilesDrop = vi.fn();
  render(<DropZone label="Logo" multiple={false} onFilesDrop={onFilesDrop} />);
  drag('drop', picture, notes);
  expect(screen.getByRole('button')).toHaveAccessibleDescription('Drop only one file.');
  // Script cannot put a real folder in a drag.
  const entry = vi
    .spyOn(DataTransferItem.prototype, 'webkitGetAsEntry')
    .mockReturnValue({ isDirectory: true });
  drag('drop', new File([], 'Holiday'));
  entry.mockRestore();
  expect(screen.getByRole('button')).toHaveAccessibleDescription(/A folder cannot be added/);
  expect(onFilesDrop).not.toHaveBeenCalled();
});

test.each([true, false])(
  'when it or its fieldset is off, a drop does nothing, not even open the file (own: %s)',
  (isOwn) => {
    const onFilesDrop = vi.fn();
    render(
      <fieldset disabled={!isOwn}>
        <DropZone label="Pictures" disabled={isOwn} onFilesDrop={onFilesDrop} />
      </fieldset>,
    );
    expect(drag('drop', picture)).toBe(false);
    expect(onFilesDrop).not.toHaveBeenCalled();
  },
);

test('gives dropped HTML to onHTMLDrop', () => {
  const onHTMLDrop = vi.fn();
  render(<DropZone label="Files" onHTMLDrop={onHTMLDrop} />);
  const dataTransfer = new DataTransfer();
  dataTransfer.setData('text/html', '<b>Hi</b>');
  fireEvent(zone(), new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  expect(onHTMLDrop).toHaveBeenCalledExactlyOnceWith('<b>Hi</b>');
});
