import { Button, NavigableContainer } from '../../src/index.js';

const steps = { j: 1, k: -1 };

export default {
  title: 'Components/Navigation/NavigableContainer',
  component: NavigableContainer,
  parameters: {
    keyboard: [['Your choice', 'Moves by the number of stops that `eventToOffset` gives for it.']],
  },
};

export const Default = {
  render: (args) => (
    <div className="story-stack">
      <p className="story-note">Focus a button, then press J for the next and K for the previous.</p>
      <NavigableContainer {...args} className="story-row" eventToOffset={({ key }) => steps[key]}>
        <Button>Inbox</Button>
        <Button>Drafts</Button>
        <Button disabled>Sent</Button>
        <Button>Archive</Button>
      </NavigableContainer>
    </div>
  ),
};
