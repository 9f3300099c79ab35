import { useRef, useState } from 'react';
import { userEvent, within } from 'storybook/test';
import { SnackbarList } from '../../src/components/snackbar/snackbar-list.js';
import { Snackbar } from '../../src/components/snackbar/snackbar.js';
import { Button } from '../../src/index.js';

export default {
  title: 'Components/Feedback/Snackbar',
  component: Snackbar,
  subcomponents: { SnackbarList },
  render: function Example() {
    const [notices, setNotices] = useState([]);
    const count = useRef(0);
    function add(notice) {
      const id = String(++count.current);
      setNotices((others) => [...others, { id, ...notice }]);
    }
    const undo = { label: 'Undo', onClick: () => add({ content: 'Post restored.' }) };
    return (
      <div className="story-stack">
        <div className="story-row">
          <Button onClick={() => add({ content: 'Draft saved.', status: 'success' })}>Save</Button>
          <Button onClick={() => add({ content: 'Post moved to the trash.', actions: [undo] })}>Trash</Button>
          <Button onClick={() => add({ content: 'Not published: you are offline.', status: 'error' })}>
            Publish
          </Button>
        </div>
        <p className="story-note">Only the first goes by itself. F8 moves focus to the newest, and back.</p>
        <SnackbarList
          notices={notices}
          onRemove={(gone) => setNotices((all) => all.filter(({ id }) => id !== gone))}
        />
      </div>
    );
  },
  parameters: {
    keyboard: [
      ['F8', 'Goes to the newest message of a `SnackbarList`, and back. `shortcut` changes the key.'],
      ['Tab', 'Visits the buttons of each message.'],
      ['Escape', 'Dismisses the focused message. Focus goes to another, or back to where it was.'],
    ],
  },
};

export const Default = {};

export const Open = {
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    for (const name of ['Save', 'Trash', 'Publish'])
      await userEvent.click(canvas.getByRole('button', { name }));
    await canvas.findByRole('region', { name: 'Notifications' });
  },
};
