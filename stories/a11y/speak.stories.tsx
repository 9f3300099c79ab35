import { useState } from 'react';
import { Button, speak } from '../../src/index.js';

function Announcement({ message, politeness }) {
  const [said, setSaid] = useState('');
  function announce() {
    speak(message, politeness);
    setSaid(message);
  }
  return (
    <div className="story-row">
      <Button onClick={announce}>Save draft</Button>
      <p className="story-note">{said ? `A screen reader was told: “${said}”` : 'Nothing said yet.'}</p>
    </div>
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
    message: { description: 'What to say.' },
    politeness: {
      description: '"polite" waits for a pause; "assertive" interrupts. Default: "polite".',
      control: 'inline-radio',
      options: ['polite', 'assertive'],
    },
  },
  parameters: { keyboard: [] },
};

export const Default = {};
