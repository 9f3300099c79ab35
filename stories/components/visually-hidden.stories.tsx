import { Button, VisuallyHidden } from '../../src/index.js';

export default {
  title: 'Components/Structure/VisuallyHidden',
  component: VisuallyHidden,
  parameters: { keyboard: [] },
};

/** A screen reader says “Read more about wooden type”. */
export const Default = {
  render: (args) => (
    <Button>
      Read more <VisuallyHidden {...args}>about wooden type</VisuallyHidden>
    </Button>
  ),
};

export const SkipLink = {
  render: () => (
    <div className="story-stack">
      <VisuallyHidden as="div">
        <Button href="#article" target="_self">
          Skip to the article
        </Button>
      </VisuallyHidden>
      <p id="article" className="story-note">
        Press Tab, and a link appears above this line.
      </p>
    </div>
  ),
};
