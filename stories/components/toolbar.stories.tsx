import { AlignCenter, AlignLeft, AlignRight, Bold, Italic, Link, Redo2, Undo2, X } from 'lucide-react';
import { useRef, useState } from 'react';
import {
  Button,
  Toolbar,
  ToolbarButton,
  ToolbarDropdownMenu,
  ToolbarGroup,
  ToolbarItem,
} from '../../src/index.js';

const alignments = [
  { title: 'Align left', icon: AlignLeft },
  { title: 'Align centre', icon: AlignCenter },
  { title: 'Align right', icon: AlignRight },
];

function Tools() {
  const [bold, setBold] = useState(true);
  const [italic, setItalic] = useState(false);
  const [alignment, setAlignment] = useState(alignments[0]);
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
          icon={alignment.icon}
          controls={alignments.map((choice) => ({
            ...choice,
            role: 'menuitemradio',
            isActive: choice === alignment,
            onClick: () => setAlignment(choice),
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
};

export const Default = {};

export const Vertical = { args: { orientation: 'vertical' } };

export const TabBetweenGroups = {
  parameters: { docs: { source: { type: 'code' } } },
  render: function TabBetweenGroups(args) {
    const after = useRef(null);
    return (
      <div className="story-stack" style={{ justifyItems: 'start' }}>
        <Toolbar {...args} tabBetweenGroups onEscape={() => after.current.focus()} aria-describedby="way-out">
          <Tools />
        </Toolbar>
        <p id="way-out" className="story-note">
          Tab cycles between the groups. Escape leaves the toolbar.
        </p>
        <Button ref={after}>Continue</Button>
      </div>
    );
  },
};

/** Remove a filter: its neighbour takes focus. The last item is a native `select`, through `ToolbarItem`. */
export const RemovableItems = {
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
