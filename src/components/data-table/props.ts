import type { ReactNode, TableHTMLAttributes } from 'react';
import type { NameProps } from '../accessible-name.js';
import type { RowId } from '../windowing/use-active-row.js';
import type { DataTableColumn, DataTableSort, FieldOf, FromRow } from './columns.js';

export interface DataTableOptions<Row, Id extends RowId = RowId> extends Omit<
  TableHTMLAttributes<HTMLTableElement>,
  'children' | 'defaultValue' | 'onChange'
> {
  /** The table's name. Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: string;
  /** The rows, each with an id of its own. */
  rows: readonly Row[];
  /** The columns. From a Server Component, leave out their functions. */
  columns: readonly DataTableColumn<NoInfer<Row>>[];
  /** The field that holds a row's id. Default: "id". */
  rowKey?: string;
  /** Who sorts and pages the rows. Default: "server" with `sortHref`, `totalRows` or `onLoadMore`, else "client". */
  source?: 'client' | 'server';
  /** The column and direction to sort by, or `null` for none, if the owner keeps that. */
  sort?: DataTableSort | null;
  /** The sort at first. Default: `null`. */
  defaultSort?: DataTableSort | null;
  /** Called when a sortable heading is pressed. */
  onSortChange?: (sort: DataTableSort) => void;
  /** Makes sortable headings links: a template such as `?sort={key}&order={direction}`, or a function. */
  sortHref?: string | ((sort: DataTableSort) => string);
  /** The page to show, from 1. Default: 1. */
  page?: number;
  /** How many rows a page has. Default: all of them. */
  pageSize?: number;
  /** How many rows the server has in all, for screen readers. */
  totalRows?: number;
  /** Called once as the last rows come near, and again when there are more. Leave it out when all have loaded. */
  onLoadMore?: () => void;
  /** Whether rows are on their way. Those that are there stay meanwhile. Default: false. */
  isLoading?: boolean;
  /** What to show when there are no rows. Default: "No results". */
  empty?: ReactNode;
  /** How many rows can be selected. Default: "none". */
  selectionMode?: 'none' | 'single' | 'multiple';
  /** The ids of the selected rows, on any page, if the owner keeps them. */
  value?: readonly NoInfer<Id>[] | null;
  /** The ids that are selected at first, and after the form is reset. Default: none. */
  defaultValue?: readonly NoInfer<Id>[];
  /** Called with the ids of all the selected rows, also when one leaves client `rows`. */
  onChange?: (ids: NoInfer<Id>[]) => void;
  /** The name under which a form submits each selected id. */
  name?: string;
  /** The id of the form that it belongs to. Default: the form round it. */
  form?: string;
  /** Blocks its form until a row is selected. Default: false. */
  required?: boolean;
  /** A note under the table, which describes it. */
  help?: ReactNode;
  /** What is wrong with the selection. It is shown under the table, and spoken. */
  error?: ReactNode;
  /** Turns off selecting, sorting, resizing and `onRowAction`. Default: false. */
  disabled?: boolean;
  /** Which rows cannot be selected, followed or acted on: a field's name, or a function. */
  rowDisabled?: FromRow<NoInfer<Row>, boolean | null | undefined>;
  /** Makes each row a link, to the address in this field or from this function. */
  rowHref?: FromRow<NoInfer<Row>, string | null | undefined>;
  /** Called when a row that is not a link is clicked, or Enter is pressed in it. */
  onRowAction?: (row: NoInfer<Row>) => void;
  /** Whether columns can be resized. Default: false. */
  resizable?: boolean;
  /** The widths of resized columns in pixels, by `key`, if the owner keeps them. */
  columnWidths?: Readonly<Record<string, number>>;
  /** Those widths at first. Default: none. */
  defaultColumnWidths?: Readonly<Record<string, number>>;
  /** Called after a key press or a whole drag has resized a column. */
  onColumnWidthsChange?: (widths: Record<string, number>) => void;
  /** In under 480 pixels, whether each row's cells stack or the table scrolls sideways. Default: "stack". */
  narrowLayout?: 'stack' | 'scroll';
  /** The height of its rows. Default: "default". */
  size?: 'default' | 'small';
}

/** The fields that could hold an id, and the default. */
export type IdField<Row> = FieldOf<Row, RowId> | 'id';

/** `rowKey` is required of rows that have no `id`. */
type IdSource<Row> =
  | { rows: readonly (NoInfer<Row> & { id: RowId })[] }
  | { rowKey: FieldOf<NoInfer<Row>, RowId> };

export type DataTableProps<Row, Key extends IdField<Row> = 'id'> = DataTableOptions<
  Row,
  (Row & Record<Key, RowId>)[Key] & RowId
> &
  NameProps & { rowKey?: Key } & IdSource<Row>;
