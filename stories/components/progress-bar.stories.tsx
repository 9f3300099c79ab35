import { useId } from 'react';
import { ProgressBar } from '../../src/components/progress-bar/progress-bar.js';

export default {
  title: 'Components/Feedback/ProgressBar',
  component: ProgressBar,
  decorators: [
    (Story) => (
      <div className="story-stack" style={{ gap: 8 }}>
        <Story />
      </div>
    ),
  ],
  parameters: { keyboard: [] },
};

export const Default = { args: { label: 'Uploading', value: 60 } };

export const Indeterminate = { args: { label: 'Preparing the export' } };

export const WithVisibleLabel = {
  render: function WithVisibleLabel() {
    const id = useId();
    return (
      <>
        <span id={id}>Importing posts</span>
        <ProgressBar aria-labelledby={id} aria-valuetext="18 of 24" value={18} max={24} />
        <p className="story-note">18 of 24</p>
      </>
    );
  },
};
