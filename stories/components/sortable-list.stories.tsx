import type { Meta, StoryObj } from '@storybook/react-vite';
import { Trash2 } from 'lucide-react';
import { Button, Flex, SortableList } from 'quoin';
import { useState } from 'react';

const meta = {
  title: 'Components/Data/SortableList',
  component: SortableList,
  parameters: {
    keyboard: [
      ['Space, Enter', 'On a handle, pick its item up, or drop it.'],
      [
        '↓, ↑, Page Down, Page Up, Home, End',
        'Move the item that is picked up. With none, move between handles.',
      ],
      ['Alt+↓, Alt+↑', 'Move an item at once.'],
      ['Escape', 'Puts the item back, also during a drag.'],
    ],
  },
} satisfies Meta<typeof SortableList>;
export default meta;

export const Default: StoryObj<typeof meta> = {
  args: {
    label: 'Main menu',
    name: 'menu',
    defaultValue: [
      { id: 'home', label: 'Home' },
      { id: 'visit', label: 'Plan your visit' },
      { id: 'history', label: 'History' },
      { id: 'shop', label: 'Shop' },
    ],
  },
};

export const WithControls: StoryObj = {
  render: function Tour() {
    const [stops, setStops] = useState([
      { id: 1, label: 'Engine room', minutes: 10 },
      { id: 2, label: 'Keeper’s kitchen', minutes: 15 },
      { id: 3, label: 'Lantern', minutes: 25 },
    ]);
    return (
      <SortableList
        label="Stops on the tour"
        value={stops}
        onChange={setStops}
        renderItem={(stop) => (
          <Flex justify="space-between">
            <span>{`${stop.label}, ${stop.minutes} min`}</span>
            <Button
              icon={Trash2}
              size="small"
              label={`Remove ${stop.label}`}
              onClick={() => setStops(stops.filter((other) => other !== stop))}
            />
          </Flex>
        )}
      />
    );
  },
};
