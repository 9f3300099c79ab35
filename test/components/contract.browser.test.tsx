import { Bold } from 'lucide-react';
import {
  BaseControl,
  Button,
  Dropdown,
  DropdownMenu,
  FocalPointPicker,
  Icon,
  IconButton,
  MenuCheckboxItem,
  MenuGroup,
  MenuItem,
  MenuRadioGroup,
  MenuRadioItem,
  NavigableContainer,
  NavigableGrid,
  NavigableMenu,
  NumberControl,
  Popover,
  SubMenu,
  TabbableContainer,
  TextControl,
  Toolbar,
  ToolbarButton,
  ToolbarDropdownMenu,
  ToolbarGroup,
  ToolbarItem,
  Tooltip,
  VisuallyHidden,
} from '../../src/index.js';
import { RichText } from '../../src/rich-text/index.js';
import { balloon } from '../../stories/pictures/index.js';
import { describeContract } from '../support/contract.js';
import { describePattern } from '../support/pattern.js';

const save = <Button>Save</Button>;
const items = ['Copy', 'Lock', 'Remove'].map((name) => <MenuItem key={name}>{name}</MenuItem>);
const inMenu = (item) => <NavigableMenu label="Edit">{item}</NavigableMenu>;
const inToolbar = (item) => <Toolbar label="Tools">{item}</Toolbar>;
const dropdown = {
  renderToggle: ({ onToggle }) => <Button onClick={onToggle}>Share</Button>,
  renderContent: () => [<TextControl key="to" label="To" />, <Button key="send">Send</Button>],
};
// A tooltip exists only while it shows.
const hover = (button) =>
  void setTimeout(() => button?.dispatchEvent(new PointerEvent('pointerover', { bubbles: true })));

describeContract(
  'BaseControl',
  (props) => (
    <BaseControl label="Town" help="Where you live" {...props}>
      <input />
    </BaseControl>
  ),
  'div',
);
describeContract('Button', (props) => <Button {...props}>Save</Button>, 'button');
describeContract('Dropdown', (props) => <Dropdown {...dropdown} {...props} />, 'div');
describeContract(
  'DropdownMenu',
  (props) => (
    <DropdownMenu label="Options" {...props}>
      {items}
    </DropdownMenu>
  ),
  'button',
);
describeContract(
  'FocalPointPicker',
  (props) => <FocalPointPicker label="Subject" url={balloon} {...props} />,
  'fieldset',
);
describeContract('Icon', (props) => <Icon icon={Bold} {...props} />, 'span');
describeContract(
  'IconButton',
  (props) => <IconButton icon={Bold} label="Bold" shortcut="Mod+B" {...props} />,
  'button',
);
describeContract(
  'MenuCheckboxItem',
  (props) =>
    inMenu(
      <MenuCheckboxItem checked {...props}>
        Wrap
      </MenuCheckboxItem>,
    ),
  '[role=menuitemcheckbox]',
);
describeContract(
  'MenuGroup',
  (props) =>
    inMenu(
      <MenuGroup label="Block" {...props}>
        {items}
      </MenuGroup>,
    ),
  '[role=group]',
);
describeContract(
  'MenuItem',
  (props) =>
    inMenu(
      <MenuItem info="Makes a copy" {...props}>
        Copy
      </MenuItem>,
    ),
  '[role=menuitem]',
);
describeContract(
  'MenuRadioGroup',
  (props) =>
    inMenu(
      <MenuRadioGroup value="a" {...props}>
        <MenuRadioItem value="a">A</MenuRadioItem>
      </MenuRadioGroup>,
    ),
  '[role=group]',
);
describeContract(
  'MenuRadioItem',
  (props) =>
    inMenu(
      <MenuRadioGroup value="a">
        <MenuRadioItem value="a" {...props}>
          A
        </MenuRadioItem>
      </MenuRadioGroup>,
    ),
  '[role=menuitemradio]',
);
describeContract(
  'NavigableContainer',
  (props) => (
    <NavigableContainer eventToOffset={() => undefined} {...props}>
      {save}
    </NavigableContainer>
  ),
  'div',
);
describeContract(
  'NavigableGrid',
  (props) => (
    <NavigableGrid label="Symbols" {...props}>
      {save}
    </NavigableGrid>
  ),
  '[role=group]',
);
describeContract(
  'NavigableMenu',
  (props) => (
    <NavigableMenu label="Edit" {...props}>
      {items}
    </NavigableMenu>
  ),
  '[role=menu]',
);
describeContract('NumberControl', (props) => <NumberControl label="Width" suffix="px" {...props} />, 'input');
describeContract(
  'Popover',
  (props) => (
    <Popover label="About" {...props}>
      {save}
    </Popover>
  ),
  '[role=dialog]',
);
describeContract(
  'RichText',
  (props) => <RichText label="Summary" defaultValue="A <em>word</em>" {...props} />,
  '[role=textbox]',
);
describeContract(
  'SubMenu',
  (props) => (
    <DropdownMenu label="Options" defaultOpen>
      <SubMenu label="More" {...props}>
        {items}
      </SubMenu>
    </DropdownMenu>
  ),
  '[role=menuitem]',
);
describeContract(
  'TabbableContainer',
  (props) => <TabbableContainer {...props}>{save}</TabbableContainer>,
  'div',
);
describeContract(
  'TextControl',
  (props) => <TextControl label="Town" error="Enter a town." {...props} />,
  'input',
);
describeContract(
  'Toolbar',
  (props) => (
    <Toolbar label="Tools" {...props}>
      {save}
    </Toolbar>
  ),
  '[role=toolbar]',
);
describeContract(
  'ToolbarButton',
  (props) => inToolbar(<ToolbarButton {...props}>Bold</ToolbarButton>),
  'button',
);
describeContract(
  'ToolbarDropdownMenu',
  (props) => inToolbar(<ToolbarDropdownMenu label="More" {...props} />),
  'button',
);
describeContract(
  'ToolbarGroup',
  (props) => inToolbar(<ToolbarGroup {...props}>{save}</ToolbarGroup>),
  '[role=group]',
);
describeContract('ToolbarItem', (props) => inToolbar(<ToolbarItem {...props}>Bold</ToolbarItem>), 'button');
describeContract(
  'Tooltip',
  (props) => (
    <Tooltip text="Keeps a draft" delay={0} {...props}>
      <button ref={hover}>Save</button>
    </Tooltip>
  ),
  '[role=tooltip]',
);
describeContract('VisuallyHidden', (props) => <VisuallyHidden {...props}>Hidden</VisuallyHidden>, 'span');

describePattern('Button', 'button', save);
describePattern('IconButton', 'button', <IconButton icon={Bold} label="Bold" />);
describePattern('Dropdown', 'dialog', <Dropdown {...dropdown} />);
describePattern('DropdownMenu', 'menu-button', <DropdownMenu label="Options">{items}</DropdownMenu>);
describePattern('NavigableMenu', 'menu', inMenu(items));
describePattern(
  'NumberControl',
  'spinbutton',
  <NumberControl label="Width" min={0} max={100} defaultValue={50} />,
);
describePattern(
  'Toolbar',
  'toolbar',
  <Toolbar label="Tools">
    <ToolbarGroup>
      <ToolbarButton>Bold</ToolbarButton>
      <ToolbarButton disabled>Italic</ToolbarButton>
    </ToolbarGroup>
    <ToolbarDropdownMenu label="More">{items}</ToolbarDropdownMenu>
    <ToolbarItem>Help</ToolbarItem>
  </Toolbar>,
);
