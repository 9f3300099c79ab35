import { SelectControl } from '../../src/components/select-control/select-control.js';

export default {
  title: 'Components/Choices/SelectControl',
  component: SelectControl,
  args: {
    label: 'Status',
    help: 'Who can read the post',
    options: [
      { label: 'Draft', value: 'draft' },
      { label: 'Pending review', value: 'pending' },
      { label: 'Published', value: 'publish' },
    ],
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
      ['Space, Alt+Down', 'Opens the list.'],
      ['Up, Down', 'Moves through the options.'],
      ['Shift+Up, Shift+Down', 'With multiple, extends the choice.'],
      ['A letter', 'Moves to the next option that starts with it.'],
    ],
  },
};

export const Default = {};

const places = [
  {
    label: 'Coast',
    options: [
      { label: 'Harbour', value: 'harbour' },
      { label: 'Lighthouse', value: 'lighthouse' },
    ],
  },
  {
    label: 'Inland',
    options: [
      { label: 'Moor', value: 'moor' },
      { label: 'Quarry', value: 'quarry', disabled: true },
    ],
  },
];

export const Groups = {
  args: {
    label: 'Place',
    help: undefined,
    required: true,
    error: 'Choose a place.',
    options: [{ label: 'Choose…', value: '', disabled: true }, ...places],
  },
};

export const Multiple = {
  args: {
    label: 'Places',
    help: 'Hold Shift to choose several',
    multiple: true,
    size: 6,
    defaultValue: ['harbour', 'moor'],
    options: places,
  },
};

export const Disabled = { args: { disabled: true } };
