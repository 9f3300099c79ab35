import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Flex, speak, type Politeness } from 'quoin';
import { useState } from 'react';

function Announcement({ message, politeness }: { message: string; politeness: Politeness }) {
  const [said, setSaid] = useState('');
  function announce() {
    speak(message, politeness);
    setSaid(message);
  }
  return (
    <Flex justify="start" wrap>
      <Button onClick={announce}>Save draft</Button>
      <div>{said ? `A screen reader was told: “${said}”` : 'Nothing said yet.'}</div>
    </Flex>
  );
}

/**
 * `speak(message, politeness)` has screen readers say a plain-text message without moving focus. It is heard while a
 * modal dialog is open too, and the same message twice is said twice.
 */
export default {
  title: 'Components/Feedback/speak',
  component: Announcement,
  args: { message: 'Draft saved.', politeness: 'polite' },
  argTypes: {
    message: { description: 'What to say.', control: 'text' },
    politeness: {
      description: '"polite" waits for a pause; "assertive" interrupts. Default: "polite".',
      control: 'inline-radio',
      options: ['polite', 'assertive'],
    },
  },
  parameters: { gallery: false, keyboard: [] },
} satisfies Meta<typeof Announcement>;

type Story = StoryObj<typeof Announcement>;

export const Default: Story = {};
