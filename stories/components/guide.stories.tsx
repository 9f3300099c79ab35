import type { Meta, StoryObj } from '@storybook/react-vite';
import { Plus, Settings } from 'lucide-react';
import { Button, Flex, Guide, resetGuide, type GuidePage } from 'quoin';
import { useRef, useState } from 'react';
import { userEvent, within } from 'storybook/test';

export default {
  title: 'Components/Overlays/Guide',
  component: Guide,
  args: { contentLabel: 'Editor tour' },
  decorators: [
    (Story) => (
      <div style={{ maxInlineSize: 560, minBlockSize: 220 }}>
        <Story />
      </div>
    ),
  ],
  render: function Example(args) {
    const [hasStarted, setStarted] = useState(false);
    const add = useRef<HTMLButtonElement>(null);
    const settings = useRef<HTMLButtonElement>(null);
    const pages: GuidePage[] = [
      { anchor: add, title: 'Add a block', content: 'Paragraphs, headings and pictures all start here.' },
      { anchor: settings, title: 'Adjust it', content: 'Each block has settings of its own.' },
      { title: 'That is all', content: 'A tip with nothing to point at stands in the middle.' },
    ];
    function start() {
      resetGuide('editor-tour');
      setStarted(true);
    }
    return (
      <Flex justify="start" wrap>
        <Button ref={add} icon={Plus} label="Add block" />
        <Button ref={settings} icon={Settings} label="Settings" />
        <Button onClick={start}>Show the tips</Button>
        {hasStarted && <Guide {...args} storageId="editor-tour" pages={pages} />}
      </Flex>
    );
  },
  parameters: {
    keyboard: [
      ['Tab', 'Visits its buttons, and goes on into the page.'],
      ['→, ←', 'The next or previous tip. Mirrored in RTL.'],
      ['Escape', 'Dismisses it, and returns focus to where it was.'],
    ],
  },
} satisfies Meta<typeof Guide>;

type Story = StoryObj<typeof Guide>;

/** Dismissal is remembered under `storageId`. The button calls `resetGuide`, to show the tips again. */
export const Default: Story = {};

export const Open: Story = {
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.click(canvas.getByRole('button', { name: 'Show the tips' }));
    await userEvent.click(await canvas.findByRole('button', { name: 'Next' }));
  },
};

/** With `isDismissed` and `onFinish`, the owner remembers: in the user's account, for example. */
export const KeptByTheOwner: Story = {
  render: function KeptByTheOwner(args) {
    const [isDismissed, setDismissed] = useState(true);
    const pages = [
      { title: 'Welcome', content: 'Your drafts are saved as you write.' },
      { title: 'Publish', content: 'Nobody sees a post until you say so.' },
    ];
    return (
      <>
        <Button onClick={() => setDismissed(false)}>Show the tips</Button>
        <Guide {...args} pages={pages} isDismissed={isDismissed} onFinish={() => setDismissed(true)} />
      </>
    );
  },
};
