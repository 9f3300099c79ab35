import { Spinner } from '../../src/components/spinner/spinner.js';

export default { title: 'Components/Feedback/Spinner', component: Spinner, parameters: { keyboard: [] } };

export const Default = { args: { label: 'Loading posts' } };

/** Beside text that says what is happening, it needs no label. */
export const WithText = {
  render: () => (
    <div className="story-row">
      <Spinner /> Saving the draft…
    </div>
  ),
};
