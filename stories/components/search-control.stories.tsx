import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex, SearchControl } from 'quoin';
import { useState } from 'react';

export default {
  title: 'Components/Text and numbers/SearchControl',
  component: SearchControl,
  args: { label: 'Search posts' },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Escape', 'Clears the query. When it is empty, closes the layer around it.'],
      ['Tab', 'Moves to the Clear button, while there is a query.'],
      ['Enter', 'Submits the form that the field is in.'],
    ],
  },
} satisfies Meta<typeof SearchControl>;

type Story = StoryObj<typeof SearchControl>;

export const Default: Story = {};

const places = ['Harbour', 'Headland', 'Lighthouse', 'Salt marsh', 'Sea wall'];

function Places() {
  const [query, setQuery] = useState('ha');
  const found = places.filter((place) => place.toLowerCase().includes(query.toLowerCase()));
  return (
    <Flex direction="column" gap={5}>
      <SearchControl label="Places" hideLabelFromVision={false} value={query} onChange={setQuery} />
      <div role="status">{found.join(', ') || 'No places found.'}</div>
    </Flex>
  );
}

export const Filtering: Story = { render: () => <Places /> };
