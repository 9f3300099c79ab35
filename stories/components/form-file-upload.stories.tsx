import { Upload } from 'lucide-react';
import { FormFileUpload } from '../../src/components/form-file-upload/form-file-upload.js';

export default {
  title: 'Components/Files/FormFileUpload',
  component: FormFileUpload,
  args: { label: 'Transcript', help: 'A PDF or a text file', name: 'transcript', accept: '.pdf,.txt' },
  argTypes: { label: { control: 'text' }, help: { control: 'text' }, error: { control: 'text' } },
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
};

export const Default = {};

export const ButtonOnly = {
  render: () => (
    <FormFileUpload variant="primary" icon={Upload} accept="image/*" multiple>
      Upload pictures
    </FormFileUpload>
  ),
};

export const WithError = { args: { error: 'The upload was interrupted. Choose the file again.' } };
