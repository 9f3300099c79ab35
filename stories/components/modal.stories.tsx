import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Flex, Modal, TextControl } from 'quoin';
import { useState } from 'react';
import { userEvent, within } from 'storybook/test';

const open: Story['play'] = async ({ canvasElement }) => {
  await userEvent.click(within(canvasElement).getByRole('button'));
  await within(canvasElement).findByRole('dialog');
};

export default {
  title: 'Components/Overlays/Modal',
  component: Modal,
  args: { title: 'Rename post', size: 'medium' },
  render: function Example(args) {
    const [isOpen, setOpen] = useState(false);
    const close = () => setOpen(false);
    return (
      <>
        <Button onClick={() => setOpen(true)}>Rename post</Button>
        {isOpen && (
          <Modal {...args} onRequestClose={close}>
            <form method="dialog">
              <Flex direction="column" gap={5}>
                <TextControl label="Title" defaultValue="Setting type by hand" required />
                <TextControl label="Slug" defaultValue="setting-type" help="The last part of its address." />
                <Flex justify="end">
                  <Button onClick={close}>Cancel</Button>
                  <Button type="submit" variant="primary">
                    Rename
                  </Button>
                </Flex>
              </Flex>
            </form>
          </Modal>
        )}
      </>
    );
  },
  parameters: {
    keyboard: [
      ['Tab, Shift+Tab', 'Cycle through its controls, and its content if that scrolls.'],
      ['↓, ↑, Page Down, Page Up, Home, End', 'Scroll long content.'],
      ['Escape', 'Closes the innermost menu, popover or dialog, and returns focus to where it was.'],
    ],
  },
} satisfies Meta<typeof Modal>;

type Story = StoryObj<typeof Modal>;

export const Default: Story = {};

export const Open: Story = { play: open };

const terms = [
  ['Chase', 'The iron frame in which a page of type is locked before it goes to the press.'],
  ['Composing stick', 'A small tray, held in one hand, in which letters are gathered into lines.'],
  ['Forme', 'The type, blocks and spacing of one side of a sheet, locked up and ready to print.'],
  ['Furniture', 'Lengths of wood or metal that fill the space between the type and the chase.'],
  ['Galley', 'A shallow tray that holds lines of type until they are made into pages.'],
  ['Kern', 'The part of a letter that overhangs its body and rests on its neighbour.'],
  ['Leading', 'Thin strips of metal laid between lines to open them up.'],
  ['Makeready', 'The patient packing of a press, so that every letter prints with the same weight.'],
  ['Pie', 'Type that has been spilled, and must be sorted back into its case.'],
  ['Platen', 'The flat plate that presses paper against the inked type.'],
  ['Quoin', 'A wedge that is tightened to lock everything in the chase.'],
  ['Sort', 'A single piece of type. A printer who runs short is out of sorts.'],
];

/** Content that does not fit scrolls under the heading, and is a tab stop. */
export const LongContent: Story = {
  args: { title: 'Printing terms' },
  render: function Example(args) {
    const [isOpen, setOpen] = useState(false);
    return (
      <>
        <Button onClick={() => setOpen(true)}>Printing terms</Button>
        {isOpen && (
          <Modal {...args} onRequestClose={() => setOpen(false)}>
            {terms.map(([term, meaning]) => (
              <p key={term} style={{ margin: '8px 0 16px' }}>
                <strong style={{ display: 'block' }}>{term}</strong> <span>{meaning}</span>
              </p>
            ))}
          </Modal>
        )}
      </>
    );
  },
  play: open,
};

/** Escape closes one at a time. */
export const Nested: Story = {
  args: { title: 'Site settings' },
  render: function Example(args) {
    const [isOpen, setOpen] = useState(false);
    const [isChanging, setChanging] = useState(false);
    return (
      <>
        <Button onClick={() => setOpen(true)}>Site settings</Button>
        {isOpen && (
          <Modal {...args} onRequestClose={() => setOpen(false)}>
            <p>Posts are published under the site’s address.</p>
            <Button onClick={() => setChanging(true)}>Change address</Button>
            {isChanging && (
              <Modal title="Change address" size="small" onRequestClose={() => setChanging(false)}>
                <TextControl label="Address" type="url" defaultValue="https://example.com" />
              </Modal>
            )}
          </Modal>
        )}
      </>
    );
  },
};
