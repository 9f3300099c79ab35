import type { Meta, StoryObj } from '@storybook/react-vite';
import { SuggestionList, TextareaControl } from 'quoin';
import { useState } from 'react';
import { userEvent, within } from 'storybook/test';

const places = ['Harbour', 'High Street', 'Market Square', 'Old Mill', 'Town Hall'].map((label) => ({
  value: label,
  label,
}));

export default {
  title: 'Components/Choices/SuggestionList',
  component: SuggestionList,
  args: { label: 'Places', options: places },
  render: function Note(args) {
    const [field, setField] = useState<HTMLTextAreaElement | null>(null);
    const [text, setText] = useState('');
    const [isOpen, setOpen] = useState(false);
    const [, before, query] = /^(.*)@(\w*)$/s.exec(text) ?? [];
    return (
      <>
        <TextareaControl
          ref={setField}
          label="Note"
          help="End it with @ to name a place."
          value={text}
          onChange={(next) => {
            setText(next);
            setOpen(true);
          }}
        />
        {isOpen && query !== undefined && (
          <SuggestionList
            {...args}
            field={field}
            query={query}
            onChoose={(place) => setText(`${before}@${place} `)}
            onClose={() => setOpen(false)}
          />
        )}
      </>
    );
  },
  parameters: {
    keyboard: [
      ['Up, Down, Page Up, Page Down', 'Move through the suggestions. Focus stays in the field.'],
      ['Enter', 'Chooses one.'],
      ['Escape, Tab', 'Close the list.'],
    ],
  },
} satisfies Meta<typeof SuggestionList>;

type Story = StoryObj<typeof SuggestionList>;

export const Default: Story = {
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.type(canvas.getByRole('textbox'), 'Meet at @h');
    await canvas.findByRole('listbox');
  },
};
