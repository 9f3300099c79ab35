import type { Meta, StoryObj } from '@storybook/react-vite';
import { Plus, Settings } from 'lucide-react';
import { Button, Flex, Guide, resetGuide } from 'quoin';
import { useRef, useState } from 'react';
import { userEvent, within } from 'storybook/test';

function Screen({ onStart, children }) {
  const [add, settings, publish] = [useRef(null), useRef(null), useRef(null)];
  const pages = [
    { anchor: add, title: 'Add a block', content: 'Paragraphs, headings and pictures all start here.' },
    { anchor: settings, title: 'Adjust it', content: 'Each block has settings of its own.' },
    {
      anchor: publish,
      title: 'Publish',
      content: 'Nobody sees the post until you say so.',
      placement: 'bottom-end',
    },
    { title: 'That is all', content: 'A tip with nothing to point at stands in the middle.' },
  ];
  return (
    <Flex direction="column" gap={5} style={{ maxInlineSize: 560, gap: 180 }}>
      <div className="story-card story-row">
        <Button ref={add} icon={Plus} label="Add block" />
        <Button ref={settings} icon={Settings} label="Settings" />
        <Button ref={publish} variant="primary" style={{ marginInlineStart: 'auto' }}>
          Publish
        </Button>
      </div>
      <div>
        <Button onClick={onStart}>Show the tips</Button>
        {children(pages)}
      </div>
    </Flex>
  );
}

export default {
  title: 'Components/Overlays/Guide',
  component: Guide,
  args: { contentLabel: 'Editor tour' },
  render: function Remembered(args) {
    const [hasStarted, setStarted] = useState(false);
    function start() {
      resetGuide('story-tour');
      setStarted(true);
    }
    return (
      <Screen onStart={start}>
        {(pages) => hasStarted && <Guide {...args} storageId="story-tour" pages={pages} />}
      </Screen>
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
    return (
      <Screen onStart={() => setDismissed(false)}>
        {(pages) => (
          <Guide {...args} pages={pages} isDismissed={isDismissed} onFinish={() => setDismissed(true)} />
        )}
      </Screen>
    );
  },
};
