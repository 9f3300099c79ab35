import { render } from '@testing-library/react';
import { Check } from 'lucide-react';
import { expect, test } from 'vitest';
import * as kit from '../../src/index.js';
import { translate } from '../support/translator.js';

const nothing = () => {};

/** Each is given a word, and an icon and mixed content that come and go. */
const components = {
  Button: ({ word, icon }) => <kit.Button icon={icon}>{word}</kit.Button>,
  'Button, mixed': ({ icon, mixed }) => (
    <kit.Button icon={icon} iconPosition="right">
      {mixed}
    </kit.Button>
  ),
  ToolbarItem: ({ mixed }) => <kit.ToolbarItem>{mixed}</kit.ToolbarItem>,
  DropdownMenu: ({ word, icon, mixed }) => (
    <kit.DropdownMenu text={word} icon={icon} open>
      <kit.MenuGroup label={icon && word}>
        <kit.MenuItem icon={icon} info={icon && word}>
          {mixed}
        </kit.MenuItem>
      </kit.MenuGroup>
      <kit.SubMenu label={word} icon={icon} />
    </kit.DropdownMenu>
  ),
  TextControl: ({ word, mixed }) => (
    <kit.TextControl label={word} help={mixed} error={mixed} suffix={mixed} />
  ),
  ColorPalette: ({ word, icon }) => (
    <kit.ColorPalette label={word} colors={[{ name: word, color: '#f00' }]} value={icon ? '#f00' : null} />
  ),
  ContrastChecker: ({ word }) => (
    <kit.ContrastChecker textColor={`#${String(word.length).repeat(3)}`} backgroundColor="#555" />
  ),
  DropZone: ({ word, mixed }) => <kit.DropZone label={word}>{mixed}</kit.DropZone>,
  FormFileUpload: ({ icon, mixed }) => <kit.FormFileUpload icon={icon}>{mixed}</kit.FormFileUpload>,
  Modal: ({ word, mixed }) => (
    <kit.Modal title={word} headerActions={mixed} onRequestClose={nothing}>
      {mixed}
    </kit.Modal>
  ),
  ConfirmDialog: ({ word, mixed }) => (
    <kit.ConfirmDialog title={word} confirmButtonText={word} onConfirm={nothing} onCancel={nothing}>
      {mixed}
    </kit.ConfirmDialog>
  ),
  Guide: ({ word, mixed }) => <kit.Guide contentLabel="Tips" pages={[{ title: word, content: mixed }]} />,
  Notice: ({ mixed }) => <kit.Notice>{mixed}</kit.Notice>,
  Snackbar: ({ icon, mixed }) => <kit.Snackbar icon={icon}>{mixed}</kit.Snackbar>,
  Panel: ({ word, icon, mixed }) => (
    <kit.Panel header={icon && word}>
      {mixed}
      <kit.PanelBody title={word} icon={icon}>
        {mixed}
      </kit.PanelBody>
    </kit.Panel>
  ),
  Placeholder: ({ word, icon, mixed }) => (
    <kit.Placeholder label={word} icon={icon} instructions={mixed}>
      {mixed}
    </kit.Placeholder>
  ),
  ResizableBox: ({ word, icon, mixed }) => (
    <kit.ResizableBox label={word} showHandle={Boolean(icon)}>
      {mixed}
    </kit.ResizableBox>
  ),
  TabPanel: ({ word, icon, mixed }) => (
    <kit.TabPanel label="Tabs" showIconLabels={word !== 'Last'} tabs={[{ name: 'a', title: word, icon }]}>
      {() => mixed}
    </kit.TabPanel>
  ),
  DataTable: ({ word, mixed, icon }) => (
    <kit.DataTable
      label="Rows"
      rows={[{ id: 1, word, mixed }]}
      columns={[
        { key: 'mixed', header: word, sortable: Boolean(icon) },
        { key: 'word', header: 'Word' },
      ]}
      rowHref={() => icon && '#row'}
    />
  ),
  SortableList: ({ mixed }) => (
    <kit.SortableList label="Rows" value={[{ id: 1, label: 'Row', content: mixed }]} />
  ),
  TreeGrid: ({ icon, mixed }) => (
    <kit.TreeGrid label="Rows">
      <kit.TreeGridRow level={1} positionInSet={1} setSize={1}>
        <kit.TreeGridCell hasExpander>{mixed}</kit.TreeGridCell>
        <kit.TreeGridCell hasExpander={Boolean(icon)}>{mixed}</kit.TreeGridCell>
      </kit.TreeGridRow>
    </kit.TreeGrid>
  ),
};

const mix = (count) => (
  <>
    {count > 1 && <b>New:</b>} {count} files{count > 2 && ' in all'}
  </>
);
const steps = [
  { word: 'One', mixed: 'One file' },
  { word: 'Second', icon: Check, mixed: mix(1) },
  { word: 'Third', icon: Check, mixed: mix(3) },
  { word: 'The fourth', mixed: mix(2) },
  { word: 'Last', icon: Check, mixed: 'No file' },
];

test.for(Object.keys(components))('in a translated page, %s shows each change', (name) => {
  const Component = components[name];
  function play(afterEach) {
    const { container, rerender, unmount } = render(null);
    const texts = steps.map((props) => {
      rerender(<Component {...props} />);
      afterEach(container);
      return container.textContent.toUpperCase();
    });
    unmount();
    return texts;
  }
  const plain = play(nothing);
  expect(new Set(plain).size).toBeGreaterThan(2);
  expect(play(translate)).toEqual(plain);
});
