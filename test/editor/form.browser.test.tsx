import { render, screen } from '@testing-library/react';
import { createRef, useActionState } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Editor, isEmptyPost, useBlockProps } from '../../src/editor/index.js';
import { Button } from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { block, coreRegistry, h, image, p, post, press, separator } from './editing.js';

const form = () => document.forms[0];
const entries = () => [...new FormData(form())];

function inForm(props) {
  const ref = createRef();
  const sent = [];
  function onSubmit(event) {
    event.preventDefault();
    sent.push(entries());
  }
  render(
    <form onSubmit={onSubmit}>
      <Editor ref={ref} label="Post" name="content" registry={coreRegistry()} {...props} />
    </form>,
  );
  ref.current.focus();
  return sent;
}

test('a form that onChange submits has that change', async () => {
  const sent = inForm({ onChange: () => form().requestSubmit() });
  await press('a', 'b');
  expect(sent).toEqual([[['content', p('a')]], [['content', p('ab')]]]);
});

test('what is typed in code view is submitted, and given to onChange, before the pause', async () => {
  const onChange = vi.fn();
  const sent = inForm({ onChange, required: true });
  await press('Mod+Alt+Shift+KeyC');
  const code = await screen.findByRole('textbox', { name: 'Markup of the post' });
  code.addEventListener('input', () => setTimeout(() => form().requestSubmit()), { once: true });
  await userEvent.fill(code, p('Typed'));
  await expect.poll(() => sent).toEqual([[['content', p('Typed')]]]);
  expect(onChange).toHaveBeenLastCalledWith(p('Typed'));
});

test('a required post that was emptied is refused with a message, and takes focus', async () => {
  const sent = inForm({ required: true, help: 'Be brief.', defaultValue: p('a') });
  await press('Delete', 'Enter', 'Space');
  document.activeElement.blur();
  form().requestSubmit();
  expect(sent).toEqual([]);
  await screen.findByRole('region', { name: 'Post', description: /.+ Be brief\./ });
  expect(document.activeElement).toHaveClass('quoin-rich-text');
  await expectNoViolations();
});

test('a post is empty if it has only blank text', () => {
  const empty = [undefined, '', ' \n', p(''), post(p('&nbsp;<br>'), h('')), p('<strong> </strong>')];
  const full = [
    p('a'),
    p('<img src="a.png">'),
    image(),
    separator,
    '<!-- wp:latest-posts /-->',
    'p',
    '<pre>',
  ];
  expect(empty.filter((markup) => !isEmptyPost(markup))).toEqual([]);
  expect(full.filter(isEmptyPost)).toEqual([]);
});

test("a block's own controls neither submit the form, block it, add to it nor are reset by it", async () => {
  const registry = coreRegistry();
  const Edit = () => (
    <div {...useBlockProps()}>
      <input aria-label="Email" name="email" type="email" required />
      <button>Sign up</button>
    </div>
  );
  registry.registerBlockType('acme/join', { title: 'Join', edit: Edit, save: () => null });
  const markup = '<!-- wp:acme/join /-->';
  const sent = inForm({ registry, defaultValue: markup, actions: <Button type="submit">Publish</Button> });
  await userEvent.click(screen.getByText('Sign up'));
  await userEvent.type(screen.getByLabelText('Email'), 'no{Enter}');
  expect(sent).toEqual([]);
  await userEvent.click(screen.getByText('Publish'));
  expect(sent).toEqual([[['content', markup]]]);
  form().reset();
  expect(screen.getByLabelText('Email')).toHaveValue('no');
});

test('refused text in a setting does not block the form, and no dialog brings a form or a control into it', async () => {
  const markup = '<!-- wp:latest-posts /-->';
  const sent = inForm({ defaultValue: markup, style: { width: 900 } });
  await userEvent.type(await screen.findByRole('spinbutton', { name: /Number of posts/ }), 'x!{Enter}');
  form().requestSubmit();
  expect(sent).toEqual([[['content', markup]]]);
  await press('Mod+Shift+p');
  await screen.findByRole('dialog');
  expect(form().querySelector('form')).toBeNull();
  expect([...form().elements].filter(({ type }) => type !== 'button').map(({ name }) => name)).toEqual([
    'content',
  ]);
});

test('a reset says that it can be undone, and it can', async () => {
  inForm({ defaultValue: p('a') });
  await press('End', 'b');
  form().reset();
  await expect.poll(entries).toEqual([['content', p('a')]]);
  await expect.poll(() => document.querySelector('.quoin-snackbar')?.textContent).toMatch(/Undo brings/);
  await userEvent.click(screen.getByRole('button', { name: 'Undo' }));
  expect(entries()).toEqual([['content', p('ab')]]);
});

test.skipIf(!useActionState)(
  'a post that a server gives back with CRLF is left alone, though it was disabled meanwhile',
  async () => {
    const ref = createRef();
    const registry = coreRegistry();
    function Form() {
      const [saved, action, isPending] = useActionState(
        async (_saved, data) => data.get('content').replaceAll('\n', '\r\n'),
        '',
      );
      return (
        <form action={action} data-saved={saved}>
          <Editor
            {...{ ref, registry }}
            label="Post"
            name="content"
            defaultValue={saved}
            disabled={isPending}
          />
        </form>
      );
    }
    render(<Form />);
    ref.current.focus();
    await press('a');
    form().requestSubmit();
    await expect.poll(() => form().dataset.saved).not.toBe('');
    await press('Shift');
    expect(entries()).toEqual([['content', p('a')]]);
    expect(document.querySelector('.quoin-snackbar')).toBeNull();
  },
);

test('a form waits for an upload', async () => {
  const media = { upload: () => new Promise(() => {}) };
  const sent = inForm({
    media,
    defaultValue: block('image', '<figure class="wp-block-image"><img alt=""/></figure>'),
  });
  await userEvent.upload(
    document.querySelector('[type=file]'),
    new File(['x'], 'a.png', { type: 'image/png' }),
  );
  await expect.poll(() => form().checkValidity()).toBe(false);
  form().requestSubmit();
  await screen.findByText('Wait until the upload has finished.');
  expect(sent).toEqual([]);
});
