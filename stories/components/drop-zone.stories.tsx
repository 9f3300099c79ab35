import type { Meta, StoryObj } from '@storybook/react-vite';
import { DropZone } from 'quoin';

export default {
  title: 'Components/Files/DropZone',
  component: DropZone,
  args: {
    label: 'Pictures',
    help: 'JPEG, PNG or WebP',
    name: 'pictures',
    accept: 'image/jpeg,image/png,image/webp',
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
      ['Tab', 'Moves to the button.'],
      ['Enter, Space', 'Opens the file chooser.'],
    ],
  },
} satisfies Meta<typeof DropZone>;

type Story = StoryObj<typeof DropZone>;

export const Default: Story = {};

export const Refusal: Story = {
  play({ canvasElement }) {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([''], 'harbour.png', { type: 'image/png' }));
    dataTransfer.items.add(new File([''], 'tides.pdf', { type: 'application/pdf' }));
    canvasElement
      .querySelector('.quoin-drop-zone')
      ?.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  },
};

export const Disabled: Story = { args: { disabled: true } };
