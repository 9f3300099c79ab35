import type { Meta, StoryObj } from '@storybook/react-vite';
import { AlignCenter, AlignLeft, AlignRight, Bold, Italic, Link, Redo2, Undo2, X } from 'lucide-react';
import { Button, Flex, Toolbar, ToolbarButton, ToolbarDropdownMenu, ToolbarGroup, ToolbarItem } from 'quoin';
import { useRef, useState } from 'react';

const alignments = [
  { title: 'Align left', icon: AlignLeft },
  { title: 'Align centre', icon: AlignCenter },
  { title: 'Align right', icon: AlignRight },
];

function Tools() {
  const [bold, setBold] = useState(true);
  const [italic, setItalic] = useState(false);
  const [alignment, setAlignment] = useState('Align left');
  return (
    <>
      <ToolbarGroup label="History">
        <ToolbarButton icon={Undo2} label="Undo" shortcut="Mod+Z" />
        <ToolbarButton icon={Redo2} label="Redo" shortcut="Mod+Shift+Z" disabled />
      </ToolbarGroup>
      <ToolbarGroup label="Text">
        <ToolbarButton
          icon={Bold}
          label="Bold"
          shortcut="Mod+B"
          isPressed={bold}
          onClick={() => setBold(!bold)}
        />
        <ToolbarButton
          icon={Italic}
          label="Italic"
          shortcut="Mod+I"
          isPressed={italic}
          onClick={() => setItalic(!italic)}
        />
        <ToolbarButton icon={Link} label="Link" shortcut="Mod+K" />
      </ToolbarGroup>
      <ToolbarGroup label="Layout">
        <ToolbarDropdownMenu
          label="Alignment"
          icon={alignments.find(({ title }) => title === alignment)?.icon}
          controls={alignments.map((choice) => ({
            ...choice,
            role: 'menuitemradio',
            isActive: choice.title === alignment,
            onClick: () => setAlignment(choice.title),
          }))}
        />
      </ToolbarGroup>
    </>
  );
}

export default {
  title: 'Components/Actions/Toolbar',
  component: Toolbar,
  subcomponents: { ToolbarGroup, ToolbarButton, ToolbarItem, ToolbarDropdownMenu },
  args: { label: 'Formatting' },
  render: (args) => (
    <Toolbar {...args}>
      <Tools />
    </Toolbar>
  ),
  parameters: {
    keyboard: [
      [
        'Tab',
        'Enters on the item last used, and leaves. With `tabBetweenGroups`, cycles between the groups.',
      ],
      ['→, ←', 'The next or previous item, round the ends. Mirrored in RTL; ↓ and ↑ when vertical.'],
      ['Home, End', 'The first or last item.'],
      ['↓, ↑', 'On a menu button: opens its menu on the first or last item.'],
      ['Tab, in a field', 'The item beside the field, since the field keeps the arrows.'],
      ['Escape', 'Calls `onEscape`.'],
    ],
  },
} satisfies Meta<typeof Toolbar>;

type Story = StoryObj<typeof Toolbar>;

export const Default: Story = {};

export const Vertical: Story = { args: { orientation: 'vertical' } };

export const TabBetweenGroups: Story = {
  render: function TabBetweenGroups(args) {
    const after = useRef<HTMLButtonElement>(null);
    return (
      <Flex direction="column" align="start" gap={5}>
        <Toolbar
          {...args}
          tabBetweenGroups
          onEscape={() => after.current?.focus()}
          aria-describedby="way-out"
        >
          <Tools />
        </Toolbar>
        <div id="way-out">Tab cycles between the groups. Escape leaves the toolbar.</div>
        <Button ref={after}>Continue</Button>
      </Flex>
    );
  },
};

/** Remove a filter: its neighbour takes focus. The last item is a native `select`, through `ToolbarItem`. */
export const RemovableItems: Story = {
  render: function RemovableItems() {
    const [filters, setFilters] = useState(['Drafts', 'This year', 'With images']);
    return (
      <Toolbar label="Filters">
        <ToolbarGroup>
          {filters.map((filter) => (
            <ToolbarButton
              key={filter}
              icon={X}
              iconPosition="right"
              label={`Remove ${filter}`}
              onClick={() => setFilters(filters.filter((other) => other !== filter))}
            >
              {filter}
            </ToolbarButton>
          ))}
        </ToolbarGroup>
        <ToolbarItem as="select" aria-label="Order">
          <option>Newest</option>
          <option>Oldest</option>
        </ToolbarItem>
      </Toolbar>
    );
  },
};

/** The same `controls`, as buttons and collapsed into a menu. */
export const Controls: Story = {
  render: function Controls(args) {
    const [alignment, setAlignment] = useState('Align left');
    const controls = alignments.map(({ title, icon }) => ({
      title,
      icon,
      isActive: title === alignment,
      onClick: () => setAlignment(title),
    }));
    return (
      <Toolbar {...args}>
        <ToolbarGroup label="Alignment" controls={controls} />
        <ToolbarGroup isCollapsed menuComponent={ToolbarDropdownMenu} title="Align" controls={controls} />
      </Toolbar>
    );
  },
};
