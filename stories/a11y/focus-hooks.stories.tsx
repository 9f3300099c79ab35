import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Button,
  Flex,
  TextControl,
  useConstrainedTabbing,
  useFocusOnMount,
  useFocusOutside,
  useFocusReturn,
} from 'quoin';
import { useState } from 'react';

function RenameForm({ onClose }: { onClose: () => void }) {
  return (
    <div ref={useFocusReturn()} {...useFocusOutside(onClose)}>
      <div
        ref={useConstrainedTabbing()}
        role="presentation"
        onKeyDown={({ key }) => key === 'Escape' && onClose()}
      >
        <div
          ref={useFocusOnMount()}
          role="dialog"
          aria-label="Rename"
          style={{ display: 'grid', gap: 20, maxInlineSize: 360 }}
        >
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
    <Flex direction="column" gap={5}>
      <div>
        <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
          Rename
        </Button>
      </div>
      {open && <RenameForm onClose={() => setOpen(false)} />}
    </Flex>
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
  parameters: {
    gallery: false,
    keyboard: [['Tab, Shift+Tab', 'Cycle inside the element of `useConstrainedTabbing`.']],
  },
} satisfies Meta<typeof InlineRename>;

type Story = StoryObj<typeof InlineRename>;

export const Default: Story = {};
