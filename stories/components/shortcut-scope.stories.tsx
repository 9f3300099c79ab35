import type { Meta, StoryObj } from '@storybook/react-vite';
import { Save } from 'lucide-react';
import {
  Button,
  displayShortcut,
  Flex,
  readShortcut,
  ShortcutScope,
  speak,
  TextControl,
  useShortcut,
  useShortcutList,
  type ShortcutBindings,
} from 'quoin';
import { useState } from 'react';

export default {
  title: 'Components/Behaviours/ShortcutScope',
  component: ShortcutScope,
  parameters: {
    keyboard: [
      ['Your choice', 'Runs the shortcut that `useShortcut` declared, while focus is in the scope.'],
    ],
  },
} satisfies Meta<typeof ShortcutScope>;

type Story = StoryObj<typeof ShortcutScope>;

function SaveButton() {
  const [saves, setSaves] = useState(0);
  const save = () => setSaves(saves + 1);
  const shortcut = useShortcut({ id: 'save', label: 'Save', keys: 'Mod+S' }, save);
  return (
    <Flex justify="start" wrap>
      <Button icon={Save} shortcut={shortcut} onClick={save}>
        Save
      </Button>
      <div role="status">Saves so far: {saves}</div>
    </Flex>
  );
}

function Rebind({ onRebind }: { onRebind: (bindings: ShortcutBindings) => void }) {
  return useShortcutList().map(({ id, label, keys }) => (
    <TextControl
      key={id}
      label={`Keys for ${label}`}
      help="Hold Ctrl, Alt or Command, and press a new key."
      value={displayShortcut(keys[0] ?? '')}
      onKeyDown={(event) => {
        const pressed = (event.ctrlKey || event.altKey || event.metaKey) && readShortcut(event);
        if (!pressed) return;
        event.preventDefault();
        onRebind({ [id]: pressed });
        speak(displayShortcut(pressed));
      }}
    />
  ));
}

/** `useShortcut` declares one, `useShortcutList` lists them, and `readShortcut` turns a key press into a new binding. */
export const Default: Story = {
  render: function Rebindable(args) {
    const [bindings, setBindings] = useState<ShortcutBindings>({});
    return (
      <ShortcutScope {...args} bindings={bindings} style={{ display: 'grid', gap: 20, maxInlineSize: 360 }}>
        <SaveButton />
        <Rebind onRebind={setBindings} />
      </ShortcutScope>
    );
  },
};
