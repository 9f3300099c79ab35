import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { FormFileUpload } from '../../src/components/form-file-upload/form-file-upload.js';
import { expectNoViolations } from '../support/axe.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';
import { listen } from '../support/screen-reader.js';

const picture = new File(['a'], 'sea.png', { type: 'image/png' });
const notes = new File(['b'], 'notes.txt', { type: 'text/plain' });
const input = () => document.querySelector('[type=file]');
const submitted = () => new FormData(document.forms[0]).getAll('files').map(({ name }) => name);

function choose(...files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input().files = transfer.files;
  fireEvent.change(input());
}

describeContract(
  'FormFileUpload',
  (props) => <FormFileUpload label="Pictures" error="Too large." {...props} />,
  'button',
);
describePattern('FormFileUpload', 'button', <FormFileUpload onClick={(event) => event.preventDefault()} />);

test.each([
  ['image/*', true],
  ['text/plain, IMAGE/PNG', true],
  ['.PNG', true],
  ['*/*', true],
  [' ', true],
  ['.jpg,video/*', false],
  ['image/pn', false],
])('accept="%s" takes a PNG: %s', (accept, isTaken) => {
  const onChange = vi.fn();
  render(<FormFileUpload accept={accept} onChange={onChange} />);
  choose(picture);
  expect(onChange).toHaveBeenCalledTimes(Number(isTaken));
});

test.each([{}, { render: ({ openFileDialog }) => <button onClick={openFileDialog}>Mine</button> }])(
  'its one tab stop opens the chooser, ready for the same file again: %o',
  async (props) => {
    render(<FormFileUpload {...props} />);
    choose(picture);
    const opened = vi.fn((event) => event.preventDefault());
    input().addEventListener('click', opened);
    await press('Tab', 'Enter');
    expect(document.activeElement).toBe(screen.getByRole('button'));
    expect(opened).toHaveBeenCalledOnce();
    expect(input().files).toHaveLength(0);
  },
);

test('a refused file is named aloud and on screen, and the accepted ones are kept until a reset', async () => {
  render(
    <form>
      <FormFileUpload label="Pictures" name="files" accept="image/*" multiple />
    </form>,
  );
  const heard = await listen();
  choose(picture, notes);
  const message = 'This kind of file is not accepted: notes.txt';
  expect(screen.getByRole('button', { name: 'Pictures Choose files' })).toHaveAccessibleDescription(
    `${message} sea.png`,
  );
  await expect.poll(heard).toContain(`assertive: ${message}`);
  await expectNoViolations();
  expect(submitted()).toEqual(['sea.png']);
  choose(notes);
  expect(submitted()).toEqual(['sea.png']);
  document.forms[0].reset();
  await expect.poll(() => document.forms[0].textContent).toBe('PicturesChoose files');
  expect(input().files).toHaveLength(0);
});

test('onRefuse takes over the message', () => {
  const onRefuse = vi.fn();
  const { container } = render(<FormFileUpload accept="image/*" onRefuse={onRefuse} />);
  choose(notes);
  expect(onRefuse).toHaveBeenCalledWith([notes], expect.stringContaining('notes.txt'));
  expect(container).not.toHaveTextContent('notes.txt');
});

test('a form that lacks a required file focuses the button and says why', async () => {
  render(
    <form>
      <FormFileUpload required />
      <button>Send</button>
    </form>,
  );
  await press('Tab', 'Tab', 'Enter');
  await expectFocus('button', 'Choose a file');
  expect(document.activeElement).toHaveAccessibleDescription(input().validationMessage);
});
