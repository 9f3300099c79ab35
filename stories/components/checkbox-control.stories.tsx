import type { Meta, StoryObj } from '@storybook/react-vite';
import { CheckboxControl, Flex } from 'quoin';
import { useState } from 'react';

export default {
  title: 'Components/Choices/CheckboxControl',
  component: CheckboxControl,
  args: { label: 'Allow comments', help: 'Readers can reply below the post', defaultChecked: true },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [['Space', 'Checks or unchecks it.']],
  },
} satisfies Meta<typeof CheckboxControl>;

type Story = StoryObj<typeof CheckboxControl>;

export const Default: Story = {};

const topics = ['Comments', 'Mentions', 'New followers'];

function Topics() {
  const [chosen, setChosen] = useState(['Comments']);
  const hasAll = chosen.length === topics.length;
  return (
    <div style={{ display: 'grid', gap: 6 }}>
      <CheckboxControl
        label="All emails"
        checked={hasAll}
        indeterminate={!hasAll && chosen.length > 0}
        onChange={(isOn) => setChosen(isOn ? topics : [])}
      />
      {topics.map((topic) => (
        <div key={topic} style={{ marginInlineStart: 30 }}>
          <CheckboxControl
            label={topic}
            checked={chosen.includes(topic)}
            onChange={(isOn) =>
              setChosen(isOn ? [...chosen, topic] : chosen.filter((other) => other !== topic))
            }
          />
        </div>
      ))}
    </div>
  );
}

export const Indeterminate: Story = { render: () => <Topics /> };

export const States: Story = {
  render: () => (
    <Flex direction="column" gap={5}>
      <CheckboxControl
        label="I have the right to publish every picture in this post, and have credited its maker"
        required
        error="Confirm this to publish."
      />
      <CheckboxControl label="Pin to the top" disabled />
      <CheckboxControl label="Keep revisions" disabled checked />
    </Flex>
  ),
};
