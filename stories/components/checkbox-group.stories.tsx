import type { Meta, StoryObj } from '@storybook/react-vite';
import { CheckboxGroup } from 'quoin';

export default {
  title: 'Components/Choices/CheckboxGroup',
  component: CheckboxGroup,
  parameters: {
    keyboard: [
      ['Tab', 'Moves to the next checkbox.'],
      ['Space', 'Checks or clears it.'],
    ],
  },
} satisfies Meta<typeof CheckboxGroup>;

export const Default: StoryObj<typeof CheckboxGroup> = {
  args: {
    label: 'Email me about',
    name: 'topics',
    selectAllLabel: 'Everything',
    defaultValue: ['comments', 'security'],
    options: [
      { value: 'comments', label: 'Comments', description: 'On the posts that you wrote' },
      { value: 'mentions', label: 'Mentions' },
      { value: 'security', label: 'Security alerts', description: 'These are always sent', disabled: true },
    ],
  },
};
