import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bold, Italic, Link } from 'lucide-react';
import {
  Button,
  CheckboxControl,
  DropdownMenu,
  Flex,
  FormTokenField,
  Notice,
  ProgressBar,
  RadioControl,
  RangeControl,
  SelectControl,
  TabPanel,
  TextControl,
  ToggleControl,
  ToggleGroupControl,
  ToggleGroupControlOption,
  Toolbar,
  ToolbarButton,
} from 'quoin';

const bookshop = {
  '--quoin-font-family': 'Georgia, serif',
  '--quoin-font-size': '1rem',
  '--quoin-font-size-small': '0.875rem',
  '--quoin-font-weight-strong': '700',
  '--quoin-space': '5px',
  '--quoin-radius': '0px',
  '--quoin-radius-large': '0px',
  '--quoin-control-size': '42px',
  '--quoin-focus-width': '3px',
  '--quoin-color-surface': '#fbf4e4',
  '--quoin-color-surface-raised': '#fffaf0',
  '--quoin-color-surface-sunken': '#f3e9d2',
  '--quoin-color-hover': '#efe3c8',
  '--quoin-color-text': '#20302a',
  '--quoin-color-text-muted': '#4d5d55',
  '--quoin-color-text-disabled': '#9aa395',
  '--quoin-color-border': '#d9cba8',
  '--quoin-color-border-strong': '#55665d',
  '--quoin-color-accent': '#14604a',
  '--quoin-color-accent-hover': '#0d4a38',
  '--quoin-color-accent-soft': '#dfe9d6',
  '--quoin-color-on-accent': '#fffaf0',
  '--quoin-color-focus': '#a8431a',
  '--quoin-color-inverse': '#20302a',
  '--quoin-color-on-inverse': '#fffaf0',
  '--quoin-color-danger': '#9c2a14',
  '--quoin-color-warning': '#765200',
  '--quoin-color-success': '#2c6a1e',
  '--quoin-color-backdrop': '#20302a99',
  '--quoin-shadow': '4px 4px 0 #20302a',
};

const choices = (...labels: string[]) => labels.map((label) => ({ label, value: label }));

function Settings({ tokens }: { tokens?: Record<string, string> }) {
  const page = {
    maxInlineSize: 660,
    border: '1px solid var(--quoin-color-border)',
    padding: 'min(4vw, 28px)',
    background: 'var(--quoin-color-surface)',
    colorScheme: tokens && 'light',
  };
  return (
    <div style={{ ...tokens, ...page }}>
      <TabPanel
        label="Listing"
        tabs={['Details', 'Stock', 'Reviews'].map((title) => ({ name: title, title }))}
      >
        {() => (
          <div
            style={{
              display: 'grid',
              gap: 24,
              gridTemplateColumns: 'repeat(auto-fit, minmax(min(260px, 100%), 1fr))',
              paddingBlockStart: 20,
            }}
          >
            <Flex direction="column" gap={5} justify="start">
              <TextControl label="Title" help="As on the spine." defaultValue="A Manual of Wood Type" />
              <SelectControl label="Shelf" options={choices('Printing', 'Poetry', 'Travel')} />
              <FormTokenField label="Subjects" defaultValue={['Type', 'Craft']} />
              <RangeControl label="Discount" min={0} max={50} defaultValue={15} />
              <ToggleGroupControl label="Binding" defaultValue="Cloth" isBlock>
                {choices('Cloth', 'Paper').map((choice) => (
                  <ToggleGroupControlOption key={choice.value} {...choice} />
                ))}
              </ToggleGroupControl>
            </Flex>
            <Flex direction="column" gap={5} justify="start" align="start">
              <Notice status="success" isDismissible={false}>
                The listing is up to date.
              </Notice>
              <RadioControl
                label="Condition"
                options={[
                  { label: 'New', value: 'new' },
                  { label: 'Second-hand', value: 'used' },
                ]}
                defaultValue="new"
              />
              <CheckboxControl label="Signed copy" defaultChecked />
              <ToggleControl label="Show in the window" defaultChecked />
              <ProgressBar label="Copies sold" value={60} />
              <Toolbar label="Blurb">
                <ToolbarButton icon={Bold} label="Bold" isPressed />
                <ToolbarButton icon={Italic} label="Italic" isPressed={false} />
                <ToolbarButton icon={Link} label="Link" />
              </Toolbar>
              <Flex justify="start" wrap>
                <Button variant="primary">Save</Button>
                <DropdownMenu
                  text="More"
                  controls={[{ title: 'Duplicate' }, { title: 'Withdraw', isDestructive: true }]}
                />
              </Flex>
            </Flex>
          </div>
        )}
      </TabPanel>
    </div>
  );
}

/** One form, twice. The first differs only in the `--quoin-*` tokens set on its wrapper, which you can edit below. */
export default {
  title: 'Components/Theming',
  component: Settings,
  argTypes: { tokens: { description: 'Custom properties for the wrapper.', control: 'object' } },
  parameters: { keyboard: [] },
} satisfies Meta<typeof Settings>;

type Story = StoryObj<typeof Settings>;

export const Rebranded: Story = { args: { tokens: bookshop } };

export const Unchanged: Story = {};
