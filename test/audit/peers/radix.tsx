import {
  Accordion,
  AlertDialog,
  Checkbox,
  Dialog,
  Direction,
  DropdownMenu,
  Menubar,
  Popover,
  RadioGroup,
  Select,
  Slider,
  Switch,
  Tabs,
  ToggleGroup,
  Toolbar,
  Tooltip,
} from 'radix-ui';
import { mount } from './mount.js';

const towns = ['Bath', 'Leeds', 'York'];
const each = (Item) =>
  towns.map((town) => (
    <Item key={town} value={town}>
      {town}
    </Item>
  ));

const toolbar = (
  <Toolbar.Root aria-label="Trip" className="row">
    <Toolbar.ToggleGroup type="single" defaultValue="Bath" aria-label="Town">
      {each(Toolbar.ToggleItem)}
    </Toolbar.ToggleGroup>
    <Toolbar.Separator />
    <Toolbar.Link href="#map">Map</Toolbar.Link>
    <Toolbar.Button>Share</Toolbar.Button>
  </Toolbar.Root>
);

const tabs = (props) => (
  <Tabs.Root defaultValue="Bath" {...props}>
    <Tabs.List aria-label="Towns">{each(Tabs.Trigger)}</Tabs.List>
    {each(Tabs.Content)}
  </Tabs.Root>
);

const menu = (Menu) => (
  <>
    <Menu.Trigger>Go to</Menu.Trigger>
    <Menu.Portal>
      <Menu.Content>
        <Menu.Item>Home</Menu.Item>
        <Menu.Item disabled>Work</Menu.Item>
        <Menu.CheckboxItem checked>By train</Menu.CheckboxItem>
        <Menu.Sub>
          <Menu.SubTrigger>Towns</Menu.SubTrigger>
          <Menu.Portal>
            <Menu.SubContent>{each(Menu.Item)}</Menu.SubContent>
          </Menu.Portal>
        </Menu.Sub>
      </Menu.Content>
    </Menu.Portal>
  </>
);

const slider = (values) => (
  <Slider.Root defaultValue={values} className="track">
    <Slider.Track />
    {values.map((value, index) => (
      <Slider.Thumb key={value} aria-label={`Price ${index + 1}`} className="thumb" />
    ))}
  </Slider.Root>
);

const modal = (Modal, Close) => (
  <Modal.Root>
    <Modal.Trigger>Book</Modal.Trigger>
    <Modal.Portal>
      <Modal.Overlay className="backdrop" />
      <Modal.Content className="modal">
        <Modal.Title>Book a seat</Modal.Title>
        <Modal.Description>Tickets cannot be returned.</Modal.Description>
        <input aria-label="Name" />
        <Close>Cancel</Close>
      </Modal.Content>
    </Modal.Portal>
  </Modal.Root>
);

mount({
  toolbar,
  'toolbar-rtl': <Direction.Provider dir="rtl">{toolbar}</Direction.Provider>,
  tabs: tabs(),
  'tabs-manual': tabs({ activationMode: 'manual' }),
  'tabs-vertical': tabs({ orientation: 'vertical' }),
  menu: <DropdownMenu.Root>{menu(DropdownMenu)}</DropdownMenu.Root>,
  menubar: (
    <Menubar.Root>
      <Menubar.Menu>{menu(Menubar)}</Menubar.Menu>
      <Menubar.Menu>{menu(Menubar)}</Menubar.Menu>
    </Menubar.Root>
  ),
  'radio-group': (
    <RadioGroup.Root aria-label="Town" defaultValue="Bath">
      {each(RadioGroup.Item)}
    </RadioGroup.Root>
  ),
  'toggle-groups': ['single', 'multiple'].map((type) => (
    <ToggleGroup.Root key={type} type={type} aria-label={type}>
      {each(ToggleGroup.Item)}
    </ToggleGroup.Root>
  )),
  slider: slider([50]),
  'slider-range': slider([25, 75]),
  select: (
    <Select.Root defaultValue="Leeds">
      <Select.Trigger aria-label="Town">
        <Select.Value />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content aria-label="Towns">
          <Select.Viewport>
            {towns.map((town) => (
              <Select.Item key={town} value={town}>
                <Select.ItemText>{town}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  ),
  dialog: modal(Dialog, Dialog.Close),
  'alert-dialog': modal(AlertDialog, AlertDialog.Cancel),
  popover: (
    <Popover.Root>
      <Popover.Trigger>Filter</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content aria-label="Filter">
          <input aria-label="Town" />
          <Popover.Close>Done</Popover.Close>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  ),
  tooltip: (
    <Tooltip.Provider>
      <Tooltip.Root>
        <Tooltip.Trigger>Save</Tooltip.Trigger>
        <Tooltip.Portal>
          <Tooltip.Content>Saves a draft</Tooltip.Content>
        </Tooltip.Portal>
      </Tooltip.Root>
    </Tooltip.Provider>
  ),
  'form-controls': (
    <form>
      <Checkbox.Root name="return">Return</Checkbox.Root>
      <Switch.Root name="alerts">Alerts</Switch.Root>
      <Accordion.Root type="single" collapsible>
        <Accordion.Item value="fares">
          <Accordion.Header>
            <Accordion.Trigger>Fares</Accordion.Trigger>
          </Accordion.Header>
          <Accordion.Content>Children go free.</Accordion.Content>
        </Accordion.Item>
      </Accordion.Root>
    </form>
  ),
});
