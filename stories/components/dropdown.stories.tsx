import { Link } from 'lucide-react';
import { userEvent, within } from 'storybook/test';
import { Button, Dropdown, TextControl } from '../../src/index.js';

export default {
  title: 'Components/Overlays/Dropdown',
  component: Dropdown,
  render: (args) => (
    <div style={{ minBlockSize: 220 }}>
      <Dropdown
        {...args}
        renderToggle={({ onToggle }) => (
          <Button icon={Link} onClick={onToggle}>
            Permalink
          </Button>
        )}
        renderContent={({ onClose }) => (
          <div className="story-stack" style={{ gap: 12, inlineSize: 250 }}>
            <TextControl label="Slug" help="The last part of the address." defaultValue="locking-up" />
            <div>
              <Button variant="primary" onClick={onClose}>
                Done
              </Button>
            </div>
          </div>
        )}
      />
    </div>
  ),
  parameters: {
    keyboard: [
      ['Enter, Space', 'On the button: opens the popover and focuses its first control.'],
      ['Tab, Shift+Tab', 'Cycle through the popover.'],
      ['Escape', 'Closes it, and returns focus to the button.'],
    ],
  },
};

export const Default = {};

export const Open = {
  async play({ canvasElement }) {
    await userEvent.click(within(canvasElement).getByRole('button'));
    await within(canvasElement).findByRole('dialog');
  },
};
