import { screen } from '@testing-library/react';
import { userEvent } from 'vitest/browser';
import '../../src/editor.css';
import { Editor } from '../../src/editor/index.js';
import * as kit from '../../src/index.js';
import { RichText } from '../../src/rich-text/index.js';
import { lighthouse } from '../../stories/pictures/index.js';
import { coreRegistry, p } from '../editor/markup.js';
import { press } from '../support/keys.js';

const options = ['ash', 'birch', 'cedar'].map((value) => ({ value, label: value }));
const [one, two] = ['one.txt', 'two.txt'].map((name) => new File(['text'], name));
const registry = coreRegistry();

const keys =
  (...all) =>
  () =>
    press(...all);

function chooseFile() {
  const transfer = new DataTransfer();
  transfer.items.add(one);
  const input = document.querySelector('[type=file]');
  input.files = transfer.files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

const text = { edit: keys('a', 'b'), edited: 'ab', other: 'c' };
const choice = { edit: keys('Space'), edited: 'ash', other: 'cedar' };
const switched = {
  edit: keys('Space'),
  edited: true,
  other: false,
  submits: (isOn) => (isOn ? [['field', 'on']] : []),
  defaultProp: 'defaultChecked',
};
const several = { submits: (values) => values.map((value) => ['field', value]) };
const keyed = {
  submits: (value) => Object.entries(value).map(([key, part]) => [`field[${key}]`, `${part}`]),
};
const files = {
  edit: chooseFile,
  edited: [one],
  other: [two],
  submits: ([file]) => [['field', file.name]],
  defaultProp: null,
};
const dawn = 'linear-gradient(90deg,#ff0000 0%,#ffffff 100%)';
const typed = (entry, edited, other) => ({
  edited,
  other,
  async edit() {
    await userEvent.fill(document.activeElement, entry);
    // This finishes the text. The field's own button is next, so the field is not left.
    await press('Tab');
  },
});
const sides = (length) => ({ top: length, bottom: length, left: length, right: length });

/**
 * Every field. From empty, and with focus where its ref puts it, `edit` gives it the value `edited`. `other` is another
 * value. `submits` gives a value's entries in a form, by default its text. One that `isNeverEmpty` has no missing value.
 */
export const fields = {
  TextControl: text,
  TextareaControl: text,
  SearchControl: text,
  NumberControl: { edit: keys('1', '2'), edited: 12, other: 3 },
  'TextControl, a number': {
    Field: kit.TextControl,
    props: { type: 'number' },
    edit: keys('1', '2'),
    edited: '12',
    other: '3',
  },
  RangeControl: { edit: keys('ArrowUp'), edited: 1, other: 30 },
  'RangeControl, a slider alone': {
    Field: kit.RangeControl,
    props: { withInputField: false },
    edit: keys('ArrowUp'),
    edited: 1,
    other: 30,
  },
  UnitControl: { edit: keys('4'), edited: '4px', other: '30px' },
  BoxControl: { ...keyed, edit: keys('4'), edited: sides('4px'), other: sides('30px') },
  FontSizePicker: {
    props: { fontSizes: [{ slug: 'small', size: '12px' }] },
    edit: keys('s'),
    edited: '12px',
    other: '30px',
  },
  AlignmentMatrixControl: {
    edit: keys('ArrowUp'),
    edited: 'top center',
    other: 'top left',
    isNeverEmpty: true,
  },
  ColorPalette: {
    props: { colors: [{ name: 'Red', color: '#ff0000' }] },
    edit: keys('Space'),
    edited: '#ff0000',
    other: '#0000ff',
  },
  ColorPicker: typed('#ff0000', '#ff0000', '#0000ff'),
  GradientPicker: {
    props: { gradients: [{ name: 'Dawn', gradient: dawn }] },
    edit: keys('Space'),
    edited: dawn,
    other: 'linear-gradient(90deg,#000000 0%,#0000ff 100%)',
  },
  BorderControl: {
    props: { enableColor: false },
    edit: keys('4'),
    edited: { width: '4px' },
    other: { width: '30px' },
    submits: (border) => keyed.submits({ color: '', style: '', ...border }),
  },
  AnglePickerControl: { edit: keys('4', '5'), edited: 45, other: 3 },
  DatePicker: typed('2027-03-04', '2027-03-04', '2028-01-02'),
  TimePicker: typed('21:30', '21:30', '08:15'),
  DateTimePicker: typed('2027-03-04 21:30', '2027-03-04T21:30:00', '2028-01-02T08:15:00'),
  DateRangePicker: {
    ...keyed,
    ...typed(
      '2027-03-04 – 2027-03-10',
      { start: '2027-03-04', end: '2027-03-10' },
      { start: '2028-01-02', end: '2028-01-03' },
    ),
  },
  FocalPointPicker: {
    ...keyed,
    props: { url: lighthouse },
    edit: keys('ArrowRight'),
    edited: { x: 0.51, y: 0.5 },
    other: { x: 0.1, y: 0.2 },
    isNeverEmpty: true,
  },
  FormFileUpload: {
    ...files,
    // Its onChange is Gutenberg's, which gives an event.
    adapt: (props) => ({ ...props, onChange: ({ target }) => props.onChange?.([...target.files]) }),
  },
  DropZone: files,
  ToggleGroupControl: {
    ...choice,
    props: {
      children: options.map((option) => <kit.ToggleGroupControlOption key={option.value} {...option} />),
    },
  },
  RadioControl: { ...choice, props: { options } },
  CheckboxControl: switched,
  ToggleControl: switched,
  SelectControl: {
    ...choice,
    props: { options: [{ value: '', label: 'None' }, ...options] },
    edit: () => userEvent.selectOptions(screen.getByRole('combobox'), 'ash'),
  },
  TreeSelect: {
    ...choice,
    props: {
      noOptionLabel: 'None',
      tree: [{ id: 'ash', name: 'ash', children: [{ id: 'cedar', name: 'cedar' }] }],
    },
    edit: keys('ArrowDown'),
  },
  CustomSelectControl: {
    ...choice,
    props: { placeholder: 'None', options: options.map(({ value }) => ({ key: value, name: value })) },
    edit: keys('a', 'Enter'),
    valueIn: ({ selectedItem }) => selectedItem,
  },
  CheckboxGroup: {
    ...several,
    props: { options },
    edit: keys('Space'),
    edited: ['ash'],
    other: ['birch', 'cedar'],
  },
  ComboboxControl: { ...choice, props: { options }, edit: keys('a', 's', 'Enter') },
  FormTokenField: { ...several, edit: keys('a', ',', 'b', ','), edited: ['a', 'b'], other: ['c'] },
  RichText: { ...text, Field: RichText, other: '<em>c</em>' },
  Editor: { ...text, Field: Editor, props: { registry }, edited: p('ab'), other: p('c') },
};

for (const [name, field] of Object.entries(fields))
  fields[name] = {
    Field: kit[name],
    adapt: (props) => props,
    submits: (value) => [['field', String(value)]],
    valueIn: (change) => change,
    defaultProp: 'defaultValue',
    ...field,
  };
