import { readdirSync, readFileSync } from 'node:fs';
import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import * as Q from '../src/index.js';
import { RichText } from '../src/rich-text/index.js';

const rows = [...readFileSync('docs/theming.md', 'utf8').matchAll(/^\| (`data-[^|]+)\|[^|]+\|(.+)\|$/gm)];
const documented = rows.flatMap(([, names]) => names.match(/data-[a-z-]+/g));

/** What the kit's own CSS and code use, and nobody is promised. A new state takes a documented name if one fits. */
const PRIVATE = `actions align block bordered borderless cause column compact date direction distant dragging
  expanded gap handle icon illustrated index initials key label label-position link list
  loaded marked moving outside over scrollable scrolls shady sortable square stacks step still
  stop stretched subscript windowed wrap wrapped`.split(/\s+/);

test('every attribute of the kit is documented or private, and none is listed in vain', () => {
  const written = ['components', 'rich-text'].flatMap((folder) =>
    readdirSync(`src/${folder}`, { recursive: true })
      .filter((file) => /\.tsx?$/.test(file))
      .flatMap(
        (file) =>
          readFileSync(`src/${folder}/${file}`, 'utf8').match(/(?<=[\s'])data-[a-z-]+(?==|'[:,])/g) ?? [],
      ),
  );
  expect([...new Set(written)].sort()).toEqual(
    [...documented, ...PRIVATE.map((name) => `data-${name}`)].sort(),
  );
});

const options = [{ label: 'One', value: 'one' }];
const inMenu = (item) => (
  <Q.DropdownMenu label="Menu" open>
    {item}
  </Q.DropdownMenu>
);

/** Each component that the docs name, with the least that it needs. */
const SHOW = {
  Button: (props) => <Q.Button {...props}>{props.icon ? undefined : 'A'}</Q.Button>,
  Link: (props) => (
    <Q.Link href="/" {...props}>
      A
    </Q.Link>
  ),
  MenuItem: (props) => inMenu(<Q.MenuItem {...props}>A</Q.MenuItem>),
  MenuCheckboxItem: (props) =>
    inMenu(
      <Q.MenuCheckboxItem checked={false} {...props}>
        A
      </Q.MenuCheckboxItem>,
    ),
  MenuRadioItem: ({ checked, ...props }) =>
    inMenu(
      <Q.MenuRadioGroup label="A" value={checked ? 'a' : 'b'}>
        <Q.MenuRadioItem value="a" {...props}>
          A
        </Q.MenuRadioItem>
      </Q.MenuRadioGroup>,
    ),
  SubMenu: (props) =>
    inMenu(
      <Q.SubMenu label="A" {...props}>
        <Q.MenuItem>B</Q.MenuItem>
      </Q.SubMenu>,
    ),
  ToggleGroupControlOption: ({ checked, ...props }) => (
    <Q.ToggleGroupControl label="A" value={checked ? 'a' : null}>
      <Q.ToggleGroupControlOption label="A" value="a" {...props} />
    </Q.ToggleGroupControl>
  ),
  TreeGridRow: (props) => (
    <Q.TreeGrid label="A">
      <Q.TreeGridRow level={1} positionInSet={1} setSize={1} {...props}>
        <Q.TreeGridCell>A</Q.TreeGridCell>
      </Q.TreeGridRow>
    </Q.TreeGrid>
  ),
  PanelBody: (props) => <Q.PanelBody title="A" opened={false} {...props} />,
  RichText: ({ value = 'A', ...props }) => <RichText aria-label="A" value={value} {...props} />,
  TabPanel: (props) => (
    <Q.TabPanel label="A" tabs={[{ name: 'a', title: 'A' }]} {...props}>
      {() => 'A'}
    </Q.TabPanel>
  ),
  Toolbar: (props) => <Q.Toolbar label="A" {...props} />,
  Notice: (props) => <Q.Notice {...props}>A</Q.Notice>,
  Badge: (props) => <Q.Badge {...props}>A</Q.Badge>,
  Card: (props) => <Q.Card {...props} />,
  Separator: (props) => <Q.Separator {...props} />,
};

const FIELDS =
  `TextControl TextareaControl SearchControl NumberControl RangeControl UnitControl BoxControl SelectControl
  CustomSelectControl ComboboxControl FormTokenField CheckboxControl CheckboxGroup RadioControl ToggleControl ToggleGroupControl
  DatePicker TimePicker DateTimePicker DateRangePicker ColorPalette ColorPicker GradientPicker BorderControl AnglePickerControl
  FontSizePicker AlignmentMatrixControl TreeSelect DropZone`.split(/\s+/);
for (const name of FIELDS) {
  const Field = Q[name];
  const lists =
    /Select|Combobox|Radio|CheckboxGroup/.test(name) && (name === 'TreeSelect' ? { tree: [] } : { options });
  SHOW[name] = (props) => <Field label="A" {...lists} {...props} />;
}

const cases = (names, attribute, props, value = '') =>
  names.split(' ').map((name) => [name, attribute, props, value]);

test.for([
  ...cases(`${FIELDS.join(' ')} Button Link MenuItem SubMenu ToggleGroupControlOption`, 'data-disabled', {
    disabled: true,
  }),
  ...cases(FIELDS.join(' '), 'data-invalid', { error: 'Wrong.' }),
  ...cases(
    'CheckboxControl ToggleControl ToggleGroupControlOption MenuCheckboxItem MenuRadioItem',
    'data-checked',
    { checked: true },
  ),
  ...cases('CheckboxControl', 'data-indeterminate', { indeterminate: true }),
  ...cases('Button', 'data-pressed', { isPressed: true }),
  ...cases('Button', 'data-loading', { isBusy: true }),
  ...cases('Button', 'data-open', { 'aria-expanded': true }),
  ...cases('Button', 'data-icon-only', { icon: <svg />, label: 'A' }),
  ...cases('Button MenuItem', 'data-destructive', { isDestructive: true }),
  ...cases('TreeGridRow', 'data-selected', { isSelected: true }),
  ...cases('TreeGridRow', 'data-open', { isExpanded: true }),
  ...cases('PanelBody', 'data-open', { opened: true }),
  ...cases('RichText', 'data-empty', { value: '' }),
  ...cases('Button', 'data-variant', { variant: 'primary' }, 'primary'),
  ...cases('Button Card', 'data-size', { size: 'small' }, 'small'),
  ...cases('Notice Badge', 'data-status', { status: 'error' }, 'error'),
  ...cases('Toolbar TabPanel Separator', 'data-orientation', { orientation: 'vertical' }, 'vertical'),
])('%s has %s where its class is, in that state only', ([name, attribute, props, value]) => {
  const read = (given) => {
    const { unmount } = render(SHOW[name]({ className: 'mine', ...given }));
    const found = document.querySelector('.mine').getAttribute(attribute);
    unmount();
    return found;
  };
  expect(read({})).not.toBe(value);
  expect(read(props)).toBe(value);
  const [, , where] = rows.find(([, names]) => names.includes(`\`${attribute}\``));
  expect(where).toMatch(new RegExp(FIELDS.includes(name) ? `Fields|\`${name}\`` : `\`${name}\``));
});
