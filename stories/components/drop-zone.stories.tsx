import { DropZone } from '../../src/components/drop-zone/drop-zone.js';

export default {
  title: 'Components/Files/DropZone',
  component: DropZone,
  args: {
    label: 'Pictures',
    help: 'JPEG, PNG or WebP',
    name: 'pictures',
    accept: 'image/jpeg,image/png,image/webp',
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
      ['Tab', 'Moves to the button.'],
      ['Enter, Space', 'Opens the file chooser.'],
    ],
  },
};

export const Default = {};

export const Refusal = {
  play({ canvasElement }) {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([''], 'harbour.png', { type: 'image/png' }));
    dataTransfer.items.add(new File([''], 'tides.pdf', { type: 'application/pdf' }));
    canvasElement
      .querySelector('.quoin-drop-zone')
      .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  },
};

export const Disabled = { args: { disabled: true } };
