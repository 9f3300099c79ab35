// A Server Component that renders the whole kit. The check of the example adds it to the app as a page.
import { Bold, Star } from 'lucide-react';
import * as Q from 'quoin';
import { RichText } from 'quoin/rich-text';
import type { ReactNode } from 'react';

export const metadata = { title: 'Every component' };

/** What it renders reaches a client component as a lazy reference, as any child may under `next dev`. */
async function Late({ children }: { children: ReactNode }) {
  await new Promise((resume) => setImmediate(resume));
  return children;
}

async function nothing() {
  'use server';
}

const icon = (
  <Late>
    <Star />
  </Late>
);
const options = [
  { value: 'a', label: 'Ash' },
  { value: 'b', label: 'Beech' },
];
const colors = [{ name: 'Red', color: '#b00020' }];
const picture = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='240' height='120'/%3E";

const items = (
  <Late>
    <Q.MenuGroup label="Go">
      <Q.MenuItem href="/posts" icon={icon}>
        Posts
      </Q.MenuItem>
      <Q.MenuCheckboxItem checked>Wrap</Q.MenuCheckboxItem>
    </Q.MenuGroup>
    <Q.SubMenu label="Size">
      <Q.MenuRadioGroup label="Size" value="small">
        <Q.MenuRadioItem value="small">Small</Q.MenuRadioItem>
      </Q.MenuRadioGroup>
    </Q.SubMenu>
  </Late>
);
const buttons = (
  <Late>
    <Q.Button>One</Q.Button>
    <Q.Button>Two</Q.Button>
  </Late>
);

const Fields = () => (
  <form className="grid grid-cols-1 gap-4">
    <Q.BaseControl label="Late input">
      <Late>
        <input className="h-9 border" />
      </Late>
    </Q.BaseControl>
    <Q.BaseControl label="Plain input">
      <input className="h-9 border" />
    </Q.BaseControl>
    <Q.TextControl label="Text" help={<Late>Some help</Late>} defaultValue="Text" />
    <Q.TextareaControl
      label="Notes"
      error={
        <Late>
          <b>Too short</b>
        </Late>
      }
    />
    <Q.SearchControl label="Search" />
    <Q.NumberControl
      label="Price"
      defaultValue={1250.5}
      formatOptions={{ style: 'currency', currency: 'EUR' }}
    />
    <Q.RangeControl label="Range" defaultValue={30} />
    <Q.UnitControl label="Length" defaultValue="1.5rem" />
    <Q.BoxControl label="Padding" />
    <Q.DatePicker label="Day" defaultValue="2027-03-04" inline />
    <Q.TimePicker label="Time" defaultValue="21:30" />
    <Q.DateTimePicker label="Moment" defaultValue="2027-03-04T21:30:00Z" timeZone="local" />
    <Q.DateRangePicker label="Stay" defaultValue={{ start: '2027-03-04', end: '2027-03-10' }} />
    <Q.SelectControl label="Select" options={options} />
    <Q.SelectControl label="Own options">
      <Late>
        <option>Ash</option>
      </Late>
    </Q.SelectControl>
    <Q.CustomSelectControl label="Rich select" options={[{ key: 'a', name: 'Ash', icon }]} />
    <Q.TreeSelect label="Tree" tree={[{ id: 1, name: 'Root', children: [{ id: 2, name: 'Leaf' }] }]} />
    <Q.ComboboxControl label="Combobox" options={options} defaultValue="a" />
    <Q.FormTokenField label="Tokens" defaultValue={['ink']} />
    <Q.CheckboxControl label="Checkbox" defaultChecked />
    <Q.CheckboxGroup label="Checkboxes" options={options} />
    <Q.RadioControl label="Radios" options={options} />
    <Q.ToggleControl label="Switch" />
    <Q.ToggleGroupControl label="Segments" defaultValue="a">
      <Late>
        <Q.ToggleGroupControlOption value="a" label="Ash" icon={icon} />
      </Late>
      <Q.ToggleGroupControlOption value="b" label="Beech" />
    </Q.ToggleGroupControl>
    <Q.FontSizePicker label="Font size" fontSizes={[{ name: 'Small', slug: 'small', size: '13px' }]} />
    <Q.AlignmentMatrixControl label="Alignment" />
    <Q.AnglePickerControl label="Angle" defaultValue={45} />
    <Q.ColorPalette label="Palette" colors={colors} defaultValue="#b00020" />
    <Q.ColorPicker label="Colour" defaultValue="#b00020" />
    <Q.GradientPicker label="Gradient" defaultValue="linear-gradient(135deg,#000 0%,#fff 100%)" />
    <Q.BorderControl label="Border" colors={colors} />
    <Q.FocalPointPicker label="Focal point" url={picture} />
    <Q.FormFileUpload label="File" />
    <Q.DropZone label="Drop zone" />
    <Q.SortableList
      label="Order"
      defaultValue={[
        { id: 1, label: 'Ash', content: <Late>Ash</Late> },
        { id: 2, label: 'Beech' },
      ]}
    />
    <RichText label="Rich text" defaultValue="Some <b>bold</b> text" />
    <Q.Disabled>
      <Late>
        <Q.TextControl label="Off" />
      </Late>
    </Q.Disabled>
  </form>
);

const Widgets = () => (
  <>
    <Q.Tooltip text="Late tip">
      <Late>
        <Q.Button icon={icon}>Late button</Q.Button>
      </Late>
    </Q.Tooltip>
    <Q.Tooltip text="Tip">
      <Q.Button>Plain button</Q.Button>
    </Q.Tooltip>
    <Q.IconButton icon={icon} label="Star" />
    <Q.Toolbar label="Tools">
      <Q.ToolbarGroup controls={[{ icon, title: 'Control' }]} />
      <Q.ToolbarGroup>
        <Late>
          <Q.ToolbarButton icon={<Bold />} label="Bold" shortcut="Mod+B" />
        </Late>
        <Q.ToolbarItem as="a" href="/posts">
          Item
        </Q.ToolbarItem>
        <Q.ToolbarDropdownMenu icon={icon} label="More">
          {items}
        </Q.ToolbarDropdownMenu>
      </Q.ToolbarGroup>
    </Q.Toolbar>
    <Q.DropdownMenu label="Late menu" icon={icon}>
      {items}
    </Q.DropdownMenu>
    <Q.Menubar label="Menubar">
      <Late>
        <Q.MenubarMenu label="File">{items}</Q.MenubarMenu>
      </Late>
    </Q.Menubar>
    <Q.ContextMenu label="Context" menu={items}>
      {buttons}
    </Q.ContextMenu>
    <Q.NavigableMenu label="Menu">
      <Late>
        <Q.Button role="menuitem">Item</Q.Button>
      </Late>
    </Q.NavigableMenu>
    <Q.NavigableGrid label="Grid">{buttons}</Q.NavigableGrid>
    <Q.TabbableContainer cycle={false}>{buttons}</Q.TabbableContainer>
    <Q.TreeGrid label="Tree grid">
      <Late>
        <Q.TreeGridRow level={1} positionInSet={1} setSize={1}>
          <Q.TreeGridCell>
            <Late>Leaf</Late>
          </Q.TreeGridCell>
        </Q.TreeGridRow>
      </Late>
    </Q.TreeGrid>
    <Q.WindowedTreeGrid
      label="Long tree grid"
      rows={[{ id: 1, level: 1, cells: [<Late key="name">Leaf</Late>] }]}
    />
    <Q.DataTable
      label="Table"
      selectionMode="multiple"
      rows={[{ id: 1, name: <Late>Ash</Late>, size: 1200.5, date: '2027-03-04T23:30:00Z' }]}
      columns={[
        { key: 'name', header: 'Name' },
        { key: 'size', header: 'Size', sortable: true, numberFormat: {} },
        { key: 'date', header: 'Date', dateFormat: { dateStyle: 'long' } },
      ]}
    />
    <Q.Pagination pageCount={9} href="/every-component?page={page}" />
    <Q.TabPanel label="Tabs" tabs={[{ name: 'one', title: 'One', icon, content: buttons }]} />
    <Q.Modal
      title="Modal"
      trigger={
        <Late>
          <Q.Button>Late modal</Q.Button>
        </Late>
      }
    >
      {buttons}
    </Q.Modal>
    <Q.Drawer title="Drawer" trigger={<Q.Button>Drawer</Q.Button>}>
      {buttons}
    </Q.Drawer>
    <Q.Dropdown
      trigger={
        <Late>
          <Q.Button>Late dropdown</Q.Button>
        </Late>
      }
    >
      {buttons}
    </Q.Dropdown>
    <Q.ConfirmDialog title="Sure?" isOpen={false} onConfirm={nothing} onCancel={nothing}>
      Really?
    </Q.ConfirmDialog>
    <div>
      <Q.Popover label="Popover" focusOnMount={false} placement="top-end">
        <Late>Beside it</Late>
      </Q.Popover>
    </div>
    <Q.ToolsPanel label="Tools panel">
      <Late>
        <Q.ToolsPanelItem label="Tool" hasValue isShownByDefault>
          <Q.TextControl label="Tool" />
        </Q.ToolsPanelItem>
      </Late>
    </Q.ToolsPanel>
    <Q.ResizableBox label="Box" defaultSize={{ width: 200, height: 80 }}>
      <Late>Resize</Late>
    </Q.ResizableBox>
    <Q.ShortcutScope>
      <Q.NavigableRegions>
        <Q.Region label="Region">{buttons}</Q.Region>
      </Q.NavigableRegions>
    </Q.ShortcutScope>
    <Q.SlotFillProvider>
      <Q.Slot name="place" />
      <Q.Fill name="place">{buttons}</Q.Fill>
    </Q.SlotFillProvider>
  </>
);

const Parts = () => (
  <Q.QuoinProvider locale="de">
    <Q.Breadcrumbs items={[{ label: 'Home', href: '/' }, { label: 'Here' }]} />
    <Q.Card>
      <Q.CardHeader>
        <Late>Header</Late>
      </Q.CardHeader>
      <Q.CardMedia>
        <img src={picture} alt="" />
      </Q.CardMedia>
      <Q.CardBody>
        <Q.Flex wrap>
          <Q.FlexItem>
            <Q.Avatar name="Travel desk" src={picture} />
          </Q.FlexItem>
          <Q.FlexBlock>
            <Q.Badge icon={icon}>
              <Late>New</Late>
            </Q.Badge>
          </Q.FlexBlock>
          <Q.Icon icon={icon} label="Star" />
          <Q.ColorIndicator colorValue="#b00020" />
          <Q.Spinner />
        </Q.Flex>
      </Q.CardBody>
      <Q.CardDivider />
      <Q.CardFooter>
        <Q.Link href="/posts">
          <Late>Posts</Late>
        </Q.Link>
        <Q.ExternalLink href="https://example.com">Elsewhere</Q.ExternalLink>
      </Q.CardFooter>
    </Q.Card>
    <Q.Separator />
    <Q.Panel>
      <Q.PanelHeader label="Panel" />
      <Q.PanelBody title="Section">
        <Q.PanelRow>{buttons}</Q.PanelRow>
      </Q.PanelBody>
    </Q.Panel>
    <Q.Placeholder label="Placeholder" icon={icon}>
      {buttons}
    </Q.Placeholder>
    <Q.Meter label="Meter" value={12.5} />
    <Q.ProgressBar label="Progress" value={40} />
    <Q.ContrastChecker textColor="#999" backgroundColor="#fff" />
    <Q.Notice actions={[{ label: 'See', url: '/posts' }]}>
      <Late>A notice</Late>
    </Q.Notice>
    <Q.NoticeList notices={[{ id: 'one', content: <Late>Listed</Late> }]} />
    <Q.Snackbar explicitDismiss>
      <Late>A snackbar</Late>
    </Q.Snackbar>
    <Q.SnackbarList notices={[]} />
    <Q.Guide contentLabel="Guide" pages={[{ content: <Late>A tip</Late> }]} />
    <Q.VisuallyHidden>
      <Late>Hidden</Late>
    </Q.VisuallyHidden>
    <RichText.Content tagName="p" value="Shown <em>text</em>" />
  </Q.QuoinProvider>
);

export default function EveryComponent() {
  return (
    <main className="grid max-w-xl grid-cols-1 gap-4 p-4">
      <h1>Every component</h1>
      <Widgets />
      <Fields />
      <Parts />
    </main>
  );
}
