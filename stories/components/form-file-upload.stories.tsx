import type { Meta, StoryObj } from '@storybook/react-vite';
import { Upload } from 'lucide-react';
import { FormFileUpload } from 'quoin';

export default {
  title: 'Components/Files/FormFileUpload',
  component: FormFileUpload,
  args: { label: 'Transcript', help: 'A PDF or a text file', name: 'transcript', accept: '.pdf,.txt' },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [['Enter, Space', 'Opens the file chooser.']],
  },
} satisfies Meta<typeof FormFileUpload>;

type Story = StoryObj<typeof FormFileUpload>;

export const Default: Story = {};

export const ButtonOnly: Story = {
  render: () => (
    <FormFileUpload variant="primary" icon={Upload} accept="image/*" multiple>
      Upload pictures
    </FormFileUpload>
  ),
};

export const WithError: Story = { args: { error: 'The upload was interrupted. Choose the file again.' } };
