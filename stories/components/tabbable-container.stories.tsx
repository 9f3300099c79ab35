import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Flex, NavigableMenu, TabbableContainer, TextControl } from 'quoin';
import { useId, useRef, useState } from 'react';
import { allSymbols, SymbolGrid, symbols } from '../support/symbols.js';

const sets = { All: allSymbols, ...symbols };

export default {
  title: 'Components/Navigation/TabbableContainer',
  component: TabbableContainer,
  parameters: { keyboard: [['Tab, Shift+Tab', 'The next or previous tab stop, round the ends.']] },
} satisfies Meta<typeof TabbableContainer>;

type Story = StoryObj<typeof TabbableContainer>;

/** A search field, a tab list and a grid in one cycle, with nothing wiring them together. */
export const Default: Story = {
  render: function Picker(args) {
    const [search, setSearch] = useState('');
    const [set, setSet] = useState('All');
    const after = useRef(null);
    const id = useId();
    const icons = Object.entries(sets[set]).filter(([name]) =>
      name.toLowerCase().includes(search.toLowerCase()),
    );
    return (
      <Flex direction="column" gap={5} style={{ maxInlineSize: 298, justifyItems: 'start' }}>
        <TabbableContainer
          {...args}
          className="story-card story-stack"
          style={{ gap: 12 }}
          onKeyDown={({ key }) => key === 'Escape' && after.current.focus()}
        >
          <TextControl
            type="search"
            label="Find a symbol"
            help="Tab cycles in this box. Escape leaves it."
            value={search}
            onChange={setSearch}
          />
          <NavigableMenu
            role="tablist"
            label="Sets"
            orientation="horizontal"
            className="story-row"
            style={{ gap: 4 }}
          >
            {Object.keys(sets).map((name) => (
              <Button
                key={name}
                role="tab"
                size="small"
                variant={name === set ? 'secondary' : 'tertiary'}
                aria-selected={name === set}
                aria-controls={id}
                onClick={() => setSet(name)}
              >
                {name}
              </Button>
            ))}
          </NavigableMenu>
          <div id={id} role="tabpanel" aria-label={set}>
            <SymbolGrid icons={icons} />
          </div>
        </TabbableContainer>
        <Button ref={after}>Continue</Button>
      </Flex>
    );
  },
};
