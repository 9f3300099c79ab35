import { useState } from 'react';
import { ToggleControl } from '../../src/components/toggle-control/toggle-control.js';

export default {
  title: 'Components/Choices/ToggleControl',
  component: ToggleControl,
  args: { label: 'Drop cap', help: 'Starts the paragraph with a large letter' },
  argTypes: { label: { control: 'text' }, help: { control: 'text' }, error: { control: 'text' } },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [['Space, Enter', 'Turns it on or off.']],
  },
};

export const Default = {};

function Background() {
  const [isFixed, setIsFixed] = useState(true);
  return (
    <ToggleControl
      label="Fixed background"
      help={isFixed ? 'The picture stays still.' : 'The picture scrolls with the page.'}
      checked={isFixed}
      onChange={setIsFixed}
    />
  );
}

export const Controlled = { render: () => <Background /> };

export const Disabled = {
  render: () => (
    <>
      <ToggleControl label="Autoplay" disabled />
      <ToggleControl label="Playback controls" disabled checked />
    </>
  ),
};
