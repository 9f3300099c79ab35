import { useState } from 'react';
import { TextareaControl } from '../../src/components/textarea-control/textarea-control.js';

export default {
  title: 'Components/Text and numbers/TextareaControl',
  component: TextareaControl,
  args: {
    label: 'Excerpt',
    help: 'Shown in lists of posts',
    defaultValue: 'The lamp is lit at dusk, and the stairs are climbed every four hours until dawn.',
  },
  argTypes: { label: { control: 'text' }, help: { control: 'text' }, error: { control: 'text' } },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Tab', 'Moves to the field.'],
      ['Enter', 'Starts a new line.'],
    ],
  },
};

export const Default = {};

function Summary() {
  const [text, setText] = useState(
    'A night on the rock, from the lighting of the lamp to the first boat of the morning.',
  );
  const excess = text.length - 60;
  return (
    <TextareaControl
      label="Summary"
      help="Up to 60 characters"
      rows={3}
      value={text}
      onChange={setText}
      error={excess > 0 && `Shorten it by ${excess}.`}
    />
  );
}

export const Validated = { render: () => <Summary /> };

export const States = {
  render: () => (
    <>
      <TextareaControl label="Licence" rows={2} readOnly value="Free to share, with credit." />
      <TextareaControl label="Reply" rows={2} disabled value="Comments are closed." />
    </>
  ),
};
