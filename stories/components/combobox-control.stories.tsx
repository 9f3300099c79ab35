import type { Meta, StoryObj } from '@storybook/react-vite';
import { ComboboxControl } from 'quoin';
import { useState } from 'react';
import { userEvent, within } from 'storybook/test';

const towns = Object.entries({
  Europe: ['Århus', 'Kraków', 'Łódź', 'Málaga', 'Reykjavík', 'Tromsø', 'Zürich'],
  Americas: ['Bogotá', 'Montréal', 'São Paulo', 'Valparaíso'],
  Asia: ['Đà Nẵng', 'İzmir', 'Kyōto'],
}).flatMap(([group, names]) => names.map((label) => ({ value: label.toLowerCase(), label, group })));

export default {
  title: 'Components/Choices/ComboboxControl',
  component: ComboboxControl,
  args: { label: 'Town', help: 'Where the story was filed', options: towns },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Letters', 'Narrow the list, and make the best match active.'],
      ['↓, ↑', 'Open the list, and move through it.'],
      ['Page Down, Page Up', 'Move ten options.'],
      ['Alt+↓, Alt+↑', 'Open and close the list.'],
      ['←, →, Home, End', 'Go back to the text, and move the caret.'],
      ['Enter', 'Chooses the active option, or retries a failed search. With no text, clears the choice.'],
      [
        'Tab',
        'Chooses the active option, and leaves the field. Text that names no option stays, with an error.',
      ],
      ['Escape', 'Closes the list. Pressed again, puts back the text of the choice.'],
    ],
  },
} satisfies Meta<typeof ComboboxControl>;

type Story = StoryObj<typeof ComboboxControl>;

export const Default: Story = { args: { defaultValue: 'tromsø' } };

export const Open: Story = {
  args: { defaultValue: 'kraków' },
  async play({ canvasElement }) {
    await userEvent.click(within(canvasElement).getByRole('combobox'));
    await within(canvasElement).findByRole('listbox');
  },
};

async function findAuthors(query: string) {
  await new Promise((resolve) => setTimeout(resolve, 600));
  if (query.includes('!')) throw new Error('The server is busy.');
  return ['Jane Austen', 'Emily Brontë', 'Anton Chekhov', 'George Eliot', 'Mary Shelley', 'Émile Zola']
    .filter((name) => name.toLowerCase().includes(query.toLowerCase()))
    .map((label) => ({ value: label, label }));
}

export const FromAServer: Story = {
  args: {
    label: 'Author',
    help: 'Type “!” to see a search fail',
    options: undefined,
    placeholder: 'Search authors',
  },
  render: (args) => <ComboboxControl {...args} loadOptions={findAuthors} />,
};

const penNames = {
  'Mary Ann Evans': 'George Eliot',
  'Ellis Bell': 'Emily Brontë',
  'Eric Blair': 'George Orwell',
};

/** The owner does the search, and what it finds is shown as it is, whatever the labels say. */
export const SearchedByItsOwner: Story = {
  args: { label: 'Author', help: 'Try “Evans”, “Bell” or “Blair”', options: undefined },
  render: function Example(args) {
    const [text, setText] = useState('');
    const options = Object.entries(penNames)
      .filter((names) => names.join(' ').toLowerCase().includes(text.toLowerCase()))
      .map(([value, label]) => ({ value, label }));
    return <ComboboxControl {...args} options={options} onFilterValueChange={setText} />;
  },
};

/** Text that names no option stays, and blocks the form. */
export const Refused: Story = {
  async play({ canvasElement }) {
    await userEvent.type(within(canvasElement).getByRole('combobox'), 'Atlantis');
    await userEvent.tab();
    await within(canvasElement).findByText(/No option has this name/, { selector: '[id]' });
  },
};

const orders = Array.from({ length: 10_000 }, (_, index) => ({
  value: String(index + 1),
  label: `Order ${index + 1}, ${towns[index % towns.length]?.label}`,
}));

export const TenThousandOptions: Story = {
  args: { label: 'Order', help: 'Search by number or town', options: undefined },
  render: (args) => <ComboboxControl {...args} options={orders} />,
};
