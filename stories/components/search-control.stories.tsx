import { useState } from 'react';
import { SearchControl } from '../../src/components/search-control/search-control.js';

export default {
  title: 'Components/Text and numbers/SearchControl',
  component: SearchControl,
  args: { label: 'Search posts' },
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
      ['Escape', 'Clears the query. When it is empty, closes the layer around it.'],
      ['Tab', 'Moves to the Clear button, while there is a query.'],
      ['Enter', 'Submits the form that the field is in.'],
    ],
  },
};

export const Default = {};

const places = ['Harbour', 'Headland', 'Lighthouse', 'Salt marsh', 'Sea wall'];

function Places() {
  const [query, setQuery] = useState('ha');
  const found = places.filter((place) => place.toLowerCase().includes(query.toLowerCase()));
  return (
    <>
      <SearchControl label="Places" hideLabelFromVision={false} value={query} onChange={setQuery} />
      <p role="status" className="story-note">
        {found.join(', ') || 'No places found.'}
      </p>
    </>
  );
}

export const Filtering = { render: () => <Places /> };
