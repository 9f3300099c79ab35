import * as Aria from 'react-aria-components';
import { mount } from './mount.js';

const { Button, Input, Label, Popover } = Aria;

const towns = ['Bath', 'Leeds', 'York'];
const each = (Item, props) =>
  towns.map((town) => (
    <Item key={town} id={town} {...props}>
      {town}
    </Item>
  ));

const tabs = (props) => (
  <Aria.Tabs {...props}>
    <Aria.TabList aria-label="Towns">{each(Aria.Tab)}</Aria.TabList>
    {each(Aria.TabPanel)}
  </Aria.Tabs>
);

const slider = (values) => (
  <Aria.Slider defaultValue={values}>
    <Label>Price</Label>
    <Aria.SliderTrack className="track">
      {values.map((value, index) => (
        <Aria.SliderThumb key={value} index={index} aria-label={`End ${index + 1}`} className="thumb" />
      ))}
    </Aria.SliderTrack>
  </Aria.Slider>
);

const options = (
  <Popover>
    <Aria.ListBox>{each(Aria.ListBoxItem)}</Aria.ListBox>
  </Popover>
);

const dialog = (Layer, layerProps, role) => (
  <Aria.DialogTrigger>
    <Button>Book</Button>
    <Layer {...layerProps}>
      <Aria.Dialog role={role}>
        <Aria.Heading slot="title">Book a seat</Aria.Heading>
        <input aria-label="Name" />
        <Button slot="close">Cancel</Button>
      </Aria.Dialog>
    </Layer>
  </Aria.DialogTrigger>
);

const treeItem = (name, children) => (
  <Aria.TreeItem key={name} id={name} textValue={name}>
    <Aria.TreeItemContent>
      {children && <Button slot="chevron">+</Button>}
      {name}
    </Aria.TreeItemContent>
    {children?.map((child) => treeItem(child))}
  </Aria.TreeItem>
);

mount({
  toolbar: (
    <Aria.Toolbar aria-label="Trip" className="row">
      <Aria.Group aria-label="Town">{each(Aria.ToggleButton)}</Aria.Group>
      <Aria.Checkbox>Return</Aria.Checkbox>
      <Button>Share</Button>
    </Aria.Toolbar>
  ),
  tabs: tabs(),
  'tabs-manual': tabs({ keyboardActivation: 'manual' }),
  'tabs-vertical': tabs({ orientation: 'vertical' }),
  menu: (
    <Aria.MenuTrigger>
      <Button>Go to</Button>
      <Popover>
        <Aria.Menu>
          <Aria.MenuItem>Home</Aria.MenuItem>
          <Aria.MenuItem isDisabled>Work</Aria.MenuItem>
          <Aria.SubmenuTrigger>
            <Aria.MenuItem>Towns</Aria.MenuItem>
            <Popover>
              <Aria.Menu>{each(Aria.MenuItem)}</Aria.Menu>
            </Popover>
          </Aria.SubmenuTrigger>
        </Aria.Menu>
      </Popover>
    </Aria.MenuTrigger>
  ),
  'radio-group': (
    <Aria.RadioGroup defaultValue="Bath">
      <Label>Town</Label>
      {towns.map((town) => (
        <Aria.Radio key={town} value={town}>
          {town}
        </Aria.Radio>
      ))}
    </Aria.RadioGroup>
  ),
  'toggle-groups': ['single', 'multiple'].map((mode) => (
    <Aria.ToggleButtonGroup key={mode} selectionMode={mode} aria-label={mode}>
      {each(Aria.ToggleButton)}
    </Aria.ToggleButtonGroup>
  )),
  slider: slider([50]),
  'slider-range': slider([25, 75]),
  select: (
    <Aria.Select>
      <Label>Town</Label>
      <Button>
        <Aria.SelectValue />
      </Button>
      {options}
    </Aria.Select>
  ),
  combobox: (
    <Aria.ComboBox>
      <Label>Town</Label>
      <Input />
      <Button>Show</Button>
      {options}
    </Aria.ComboBox>
  ),
  listbox: (
    <Aria.ListBox aria-label="Towns" selectionMode="multiple">
      {each(Aria.ListBoxItem)}
    </Aria.ListBox>
  ),
  'grid-list': (
    <Aria.GridList aria-label="Towns" selectionMode="single">
      {towns.map((town) => (
        <Aria.GridListItem key={town} textValue={town}>
          {town} <Button>Visit</Button>
        </Aria.GridListItem>
      ))}
    </Aria.GridList>
  ),
  table: (
    <Aria.Table aria-label="Trains" selectionMode="single">
      <Aria.TableHeader>
        <Aria.Column isRowHeader allowsSorting>
          Town
        </Aria.Column>
        <Aria.Column>Platform</Aria.Column>
      </Aria.TableHeader>
      <Aria.TableBody>
        {towns.map((town, index) => (
          <Aria.Row key={town}>
            <Aria.Cell>{town}</Aria.Cell>
            <Aria.Cell>{index + 1}</Aria.Cell>
          </Aria.Row>
        ))}
      </Aria.TableBody>
    </Aria.Table>
  ),
  tree: (
    <Aria.Tree aria-label="Places">
      {treeItem('England', towns)}
      {treeItem('Wales', ['Bangor'])}
    </Aria.Tree>
  ),
  'tag-group': (
    <Aria.TagGroup onRemove={() => {}}>
      <Label>Towns</Label>
      <Aria.TagList className="row">
        {towns.map((town) => (
          <Aria.Tag key={town} textValue={town}>
            {town} <Button slot="remove">x</Button>
          </Aria.Tag>
        ))}
      </Aria.TagList>
    </Aria.TagGroup>
  ),
  'number-field': (
    <Aria.NumberField defaultValue={2}>
      <Label>Seats</Label>
      <Aria.Group>
        <Button slot="decrement">-</Button>
        <Input />
        <Button slot="increment">+</Button>
      </Aria.Group>
    </Aria.NumberField>
  ),
  'search-field': (
    <Aria.SearchField defaultValue="Bath">
      <Label>Search</Label>
      <Input />
      <Button>x</Button>
    </Aria.SearchField>
  ),
  'date-picker': (
    <Aria.DatePicker>
      <Label>Leaving</Label>
      <Aria.Group className="row">
        <Aria.DateInput>{(segment) => <Aria.DateSegment segment={segment} />}</Aria.DateInput>
        <Button>Pick</Button>
      </Aria.Group>
      <Popover>
        <Aria.Dialog>
          <Aria.Calendar>
            <Button slot="previous">Back</Button>
            <Aria.Heading />
            <Button slot="next">On</Button>
            <Aria.CalendarGrid>{(date) => <Aria.CalendarCell date={date} />}</Aria.CalendarGrid>
          </Aria.Calendar>
        </Aria.Dialog>
      </Popover>
    </Aria.DatePicker>
  ),
  dialog: dialog(Aria.Modal, { className: 'modal' }),
  'alert-dialog': dialog(Aria.Modal, { className: 'modal' }, 'alertdialog'),
  popover: dialog(Popover),
  tooltip: (
    <Aria.TooltipTrigger>
      <Button>Save</Button>
      <Aria.Tooltip>Saves a draft</Aria.Tooltip>
    </Aria.TooltipTrigger>
  ),
});
