import { useState } from 'react';
import {
  Button,
  TextControl,
  useConstrainedTabbing,
  useFocusOnMount,
  useFocusOutside,
  useFocusReturn,
} from '../../src/index.js';

function RenameForm({ onClose }) {
  return (
    <div ref={useFocusReturn()} {...useFocusOutside(onClose)}>
      <div
        ref={useConstrainedTabbing()}
        role="presentation"
        onKeyDown={({ key }) => key === 'Escape' && onClose()}
      >
        <div ref={useFocusOnMount()} role="dialog" aria-label="Rename" className="story-card story-stack">
          <TextControl label="New name" defaultValue="Locking up" />
          <div>
            <Button variant="primary" onClick={onClose}>
              Done
            </Button>
          </div>
        </div>
      </div>
    </div>
  );
}

function InlineRename() {
  const [open, setOpen] = useState(false);
  return (
    <div className="story-stack">
      <div>
        <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
          Rename
        </Button>
      </div>
      {open && <RenameForm onClose={() => setOpen(false)} />}
    </div>
  );
}

/**
 * Four hooks for building a layer of your own.
 *
 * - `useFocusOnMount('firstElement' | true | false)` gives a ref, and moves focus in when its element appears.
 * - `useConstrainedTabbing()` gives a ref, and keeps Tab inside its element.
 * - `useFocusReturn(onFocusReturn?)` gives a ref, and puts focus back when its element goes.
 * - `useFocusOutside(callback)` gives props, and reports focus leaving their element.
 */
export default {
  title: 'Components/Behaviours/Focus hooks',
  component: InlineRename,
  parameters: { keyboard: [['Tab, Shift+Tab', 'Cycle inside the element of `useConstrainedTabbing`.']] },
};

export const Default = {};
