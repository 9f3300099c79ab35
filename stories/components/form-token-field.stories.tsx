import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex, FormTokenField } from 'quoin';
import { userEvent, within } from 'storybook/test';

export default {
  title: 'Components/Choices/FormTokenField',
  component: FormTokenField,
  args: {
    label: 'Tags',
    defaultValue: ['Coast', 'Lighthouses'],
    suggestions: ['Cafés', 'Camping', 'Castles', 'Coast', 'Islands', 'Lighthouses', 'Night sky', 'Walking'],
  },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Enter, comma', 'Add the text. Enter adds the active suggestion, if there is one.'],
      ['↓, ↑, Page Down, Page Up', 'Move through the suggestions.'],
      ['Alt+↓, Alt+↑, Escape', 'Open and close the suggestions.'],
      ['Backspace', 'At the start of the text, removes the last token.'],
      ['←, →', 'Move from the start of the text through the tokens, and back. Mirrored in RTL.'],
      ['Home, End', 'On a token, go to the first token and to the text.'],
      ['Backspace, Delete, Enter, Space', 'On a token, remove it and move to a neighbour.'],
    ],
  },
} satisfies Meta<typeof FormTokenField>;

type Story = StoryObj<typeof FormTokenField>;

export const Default: Story = {};

export const Open: Story = {
  async play({ canvasElement }) {
    await userEvent.type(within(canvasElement).getByRole('combobox'), 'ca');
    await within(canvasElement).findByRole('listbox');
  },
};

export const Validated: Story = {
  args: {
    label: 'Send a copy to',
    help: 'Up to four addresses. You can paste a list.',
    defaultValue: ['desk@example.com', 'pictures@example.com'],
    suggestions: [],
    maxLength: 4,
    tokenizeOnSpace: true,
    tokenizeOnBlur: true,
    validate: (token) => !/^\S+@\S+$/.test(token) && `“${token}” needs an @ and a domain.`,
  },
};

export const States: Story = {
  render: () => (
    <Flex direction="column" gap={5}>
      <FormTokenField label="Keywords" placeholder="Add a keyword" />
      <FormTokenField label="Sections" help={null} readOnly value={['Travel', 'Weekend']} />
      <FormTokenField label="Editions" help={null} disabled value={['Print', 'Web']} />
    </Flex>
  ),
};
