// Type-checked in the outside app: a control without a name, and other misuse, must not compile.
import {
  BaseControl,
  Button,
  CustomSelectControl,
  DropdownMenu,
  FocalPointPicker,
  FormFileUpload,
  IconButton,
  NavigableGrid,
  NavigableMenu,
  NumberControl,
  Popover,
  SelectControl,
  TextControl,
  ToggleControl,
  Toolbar,
  ToolbarButton,
  ToolbarGroup,
} from 'quoin';
import { Editor } from 'quoin/editor';
import { RichText } from 'quoin/rich-text';

const icon = <svg />;

export const named = [
  <BaseControl label="Town" help="Where you live">
    <input />
  </BaseControl>,
  <Button>Save</Button>,
  <Button icon={icon} label="Save" />,
  <DropdownMenu text="Post" />,
  <FocalPointPicker label="Subject" url="" value={{ x: 0.5, y: 0.5 }} onChange={({ x }) => x} />,
  <NavigableMenu
    aria-label="Views"
    orientation="horizontal"
    cycle
    onNavigate={(index, element) => [index, element.id]}
  />,
  <RichText label="Note" value="" onChange={(html) => html.length} />,
  <Toolbar aria-labelledby="tools" />,
];

export const unnamed = [
  // @ts-expect-error -- It has no name.
  <BaseControl>
    <input />
  </BaseControl>,
  // @ts-expect-error -- It has no name.
  <Button icon={icon} />,
  // @ts-expect-error -- It has no name.
  <DropdownMenu icon={icon} />,
  // @ts-expect-error -- It has no name.
  <Editor defaultValue="" />,
  // @ts-expect-error -- It has no name.
  <FocalPointPicker url="" />,
  // @ts-expect-error -- It has no name.
  <IconButton icon={icon} />,
  // @ts-expect-error -- It has no name.
  <NavigableGrid />,
  // @ts-expect-error -- It has no name.
  <NavigableMenu />,
  // @ts-expect-error -- It has no name.
  <NumberControl />,
  // @ts-expect-error -- It has no name.
  <Popover />,
  // @ts-expect-error -- It has no name.
  <RichText value="" />,
  // @ts-expect-error -- It has no name.
  <TextControl />,
  // @ts-expect-error -- It has no name.
  <Toolbar />,
  // @ts-expect-error -- It has no name.
  <ToolbarButton icon={icon} />,
];

/** As react-hook-form's `register()` types its result. */
declare const registered: {
  name: string;
  pattern?: string;
  onChange: (event: { target: unknown }) => Promise<void>;
};

export const miswired = [
  // @ts-expect-error -- It needs a Controller.
  <CustomSelectControl label="Size" options={[]} {...registered} />,
  // @ts-expect-error -- It needs a Controller.
  <FormFileUpload label="File" {...registered} />,
  // @ts-expect-error -- It needs a Controller.
  <SelectControl label="Size" {...registered} />,
  // @ts-expect-error -- It needs a Controller.
  <TextControl label="Title" {...registered} />,
  // @ts-expect-error -- It needs a Controller.
  <ToggleControl label="Sticky" {...registered} />,
  // @ts-expect-error -- It has no menu to collapse into.
  <ToolbarGroup isCollapsed title="Align" controls={[]} />,
];
