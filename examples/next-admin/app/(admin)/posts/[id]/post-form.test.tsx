import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { recordAnnouncements } from 'quoin/testing';
import { Messages } from '../../messages';
import { savePost } from '../actions';
import { PostForm } from './post-form';

jest.mock('next/navigation', () => ({ useRouter: () => ({ replace: jest.fn() }) }));
jest.mock('../actions', () => ({ savePost: jest.fn(async () => ({ id: 1 })) }));
// The first test of an editor loads its tools.
jest.setTimeout(30_000);

const complaints = [jest.spyOn(console, 'error'), jest.spyOn(console, 'warn')];
afterEach(() => complaints.forEach((spy) => expect(spy).not.toHaveBeenCalled()));

const open = () => render(<PostForm />, { wrapper: Messages });
const save = () => userEvent.click(screen.getByRole('button', { name: 'Save post' }));

test('what is typed is saved as block markup, and that is shown and announced', async () => {
  const announced = recordAnnouncements();
  open();
  await userEvent.type(screen.getByRole('textbox', { name: 'Title' }), 'Tides');
  await userEvent.type(screen.getByRole('textbox', { name: /paragraph/i }), 'High water{Enter}At six');
  await save();
  await waitFor(() => expect(announced()).toContain('Post saved.'));
  expect(screen.getAllByText('Post saved.')).toHaveLength(1);
  const content = expect.stringMatching(/^<!-- wp:paragraph -->\n<p>High water<\/p>.*<p>At six<\/p>/s);
  expect(savePost).toHaveBeenCalledWith(undefined, expect.objectContaining({ title: 'Tides', content }));
});

test('an empty post is refused, and nothing is left of the test before', async () => {
  const announced = recordAnnouncements();
  open();
  await save();
  await waitFor(() => expect(announced()).toContain('Title: Give the post a title.'));
  expect(screen.getAllByText(/Give the post a title/)).toHaveLength(1);
  expect(document.activeElement).toBe(screen.getByRole('textbox', { name: 'Title' }));
  expect(screen.queryByText('Post saved.')).toBeNull();
});
