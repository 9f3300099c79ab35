import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { Dropdown, TextControl, Toolbar, ToolbarButton, ToolbarDropdownMenu } from '../../src/index.js';

test("the kit can be driven in a user's jsdom tests, with no layout and no polyfills", async () => {
  const onClick = vi.fn();
  render(
    <Toolbar label="Tools">
      <ToolbarDropdownMenu label="More" controls={[{ title: 'Copy' }, { title: 'Remove', onClick }]} />
      <Dropdown
        renderToggle={({ onToggle }) => <ToolbarButton onClick={onToggle}>Link</ToolbarButton>}
        renderContent={() => <TextControl label="Address" />}
      />
    </Toolbar>,
  );
  await userEvent.keyboard('{Tab}{Enter}{ArrowDown}{Enter}');
  expect(onClick).toHaveBeenCalledOnce();
  await userEvent.keyboard('{ArrowRight}{Enter}example.org');
  expect(screen.getByRole('textbox', { name: 'Address' })).toHaveValue('example.org');
});
