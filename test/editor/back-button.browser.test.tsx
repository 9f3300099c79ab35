import { render, screen } from '@testing-library/react';
import { forwardRef } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Editor } from '../../src/editor/index.js';
import { QuoinProvider } from '../../src/index.js';
import { createMemoryStorage } from '../../src/storage/index.js';
import { expectFocus } from '../support/focus.js';
import { click, coreRegistry, p, press } from './editing.js';

const registry = coreRegistry();

function open(props) {
  const navigate = vi.fn();
  const Link = forwardRef(function Link({ onClick, children, ...rest }, ref) {
    function follow(event) {
      onClick(event);
      if (!event.defaultPrevented) navigate(rest.href);
      event.preventDefault();
    }
    return (
      <a {...rest} href={rest.href} ref={ref} onClick={follow}>
        {children}
      </a>
    );
  });
  const app = (more) => (
    <QuoinProvider linkComponent={Link}>
      <Editor
        label="Post"
        registry={registry}
        backHref="/posts"
        defaultValue={p('one')}
        {...props}
        {...more}
      />
    </QuoinProvider>
  );
  const { rerender } = render(app());
  return { navigate, update: (more) => rerender(app(more)) };
}

async function edit() {
  await userEvent.click(await screen.findByText('one'));
  await userEvent.keyboard('x');
}

const failing = () => {
  const storage = createMemoryStorage();
  return { ...storage, drafts: { ...storage.drafts, put: () => Promise.reject(new Error('Full.')) } };
};

test.each([
  ['no storage', () => ({})],
  ['a draft that cannot be written', () => ({ storage: failing() })],
])('with %s, the back button asks before the router leaves an edit', async (_name, props) => {
  const { navigate } = open(props());
  await edit();
  await click('Back', 'link');
  await screen.findByRole('alertdialog', { name: 'Leave the editor?' });
  await expectFocus('button', 'Keep editing');
  await press('Enter');
  await expectFocus('link', 'Back');
  expect(navigate).not.toHaveBeenCalled();
  await press('Enter');
  await click('Leave');
  expect(navigate.mock.calls).toEqual([['/posts']]);
});

test('it does not ask after a late value, an undone edit, a save of the host’s, or for a new tab', async () => {
  const { navigate, update } = open({ value: '' });
  update({ value: p('one') });
  await click('Back', 'link');
  await edit();
  await userEvent.click(screen.getByRole('link', { name: 'Back' }), { modifiers: ['ControlOrMeta'] });
  update({ value: p('one'), hasUnsavedChanges: false });
  await click('Back', 'link');
  update({ value: p('one') });
  await click('Undo');
  await click('Back', 'link');
  expect(navigate).toHaveBeenCalledTimes(4);
});
