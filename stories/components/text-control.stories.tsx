import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex, TextControl } from 'quoin';
import { useState } from 'react';

export default {
  title: 'Components/Text and numbers/TextControl',
  component: TextControl,
  args: { label: 'Title', help: 'Shown at the top of the post', defaultValue: 'A night at the lighthouse' },
  decorators: [
    (Story) => (
      <div className="story-stack">
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Tab', 'Moves to the field.'],
      ['Enter', 'Submits the form that the field is in.'],
    ],
  },
} satisfies Meta<typeof TextControl>;

type Story = StoryObj<typeof TextControl>;

export const Default: Story = {};

export const PrefixAndSuffix: Story = {
  args: {
    label: 'Address',
    help: undefined,
    prefix: 'https://',
    suffix: '.example',
    defaultValue: 'lighthouse',
  },
};

function Slug() {
  const [slug, setSlug] = useState('night at the lighthouse');
  const error = /\s/.test(slug) && 'Use hyphens in place of spaces.';
  return (
    <TextControl
      label="Slug"
      help="The last part of the address"
      value={slug}
      onChange={setSlug}
      error={error}
    />
  );
}

export const Validated: Story = { render: () => <Slug /> };

export const States: Story = {
  render: () => (
    <Flex direction="column" gap={5}>
      <TextControl label="Search posts" hideLabelFromVision type="search" placeholder="Search posts" />
      <TextControl label="Published" readOnly value="12 March" />
      <TextControl label="Category" disabled value="Coast" />
    </Flex>
  ),
};
