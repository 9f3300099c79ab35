import type { ReactNode } from 'react';

/** The names of the fields of `Row` that hold a `Value`. */
export type FieldOf<Row, Value> = {
  [Key in keyof Row & string]-?: Row[Key] extends Value ? Key : never;
}[keyof Row & string];

/** A function of a row, or the name of one of its fields, which a Server Component can pass too. */
export type FromRow<Row, Value> = FieldOf<Row, Value> | ((row: Row) => Value);

export const readRow = <Row>(row: Row, from: string | ((row: Row) => unknown)): unknown =>
  typeof from === 'function' ? from(row) : (row as Record<string, unknown>)[from];

export type SortValue = string | number | bigint | boolean | Date | null | undefined;

interface ColumnOptions<Row> {
  /** The column's heading. */
  header: string;
  /** What a cell shows. Default: the row's field that `key` names. */
  render?: (row: Row) => ReactNode;
  /** What to sort by, if not the field that `key` names. It makes the column sortable. */
  sortBy?: FromRow<Row, SortValue>;
  /** Writes numbers in the reader's locale, with these options. Default: numbers are shown as they are. */
  numberFormat?: Intl.NumberFormatOptions;
  /** Writes dates, ISO strings and timestamps with these options. Default: a `Date` has the medium date style. */
  dateFormat?: Intl.DateTimeFormatOptions;
  /** Where the content stands. Default: "end" with `numberFormat` or `isActions`, else "start". */
  align?: 'start' | 'center' | 'end';
  /** Its width in pixels. Default: a share of the room that is left, double for the row header. */
  width?: number;
  /** Its least width in pixels. Default: 120 while it takes a share, 180 for the row header, and 64 when resized. */
  minWidth?: number;
  /** The greatest width that it can be resized to. Default: 1200. */
  maxWidth?: number;
  /** Whether it can be resized. Default: the table's `resizable`. */
  resizable?: boolean;
  /** Makes its cells name their rows, and hold their links. Default: true for the first column. */
  isRowHeader?: boolean;
  /** Marks a last column of buttons or menus, which stays in view and shows no heading. Default: false. */
  isActions?: boolean;
}

/** A column shows a field of the row, or has a `key` of its own and a `render`. It sorts only by what can be sorted. */
export type DataTableColumn<Row> = ColumnOptions<Row> &
  (
    | { key: FieldOf<Row, SortValue>; sortable?: boolean }
    | { key: FieldOf<Row, ReactNode>; sortable?: false }
    | { key: FieldOf<Row, ReactNode>; sortable?: boolean; sortBy: FromRow<Row, SortValue> }
    | { key: string; render: (row: Row) => ReactNode; sortable?: false }
    | { key: string; render: (row: Row) => ReactNode; sortable?: boolean; sortBy: FromRow<Row, SortValue> }
  );

export interface DataTableSort {
  /** The `key` of a column. */
  key: string;
  direction: 'ascending' | 'descending';
}

/** A column with its defaults filled in. */
export interface Column<Row> extends ColumnOptions<Row> {
  key: string;
  sortable: boolean;
}

export function resolveColumns<Row>(
  columns: readonly DataTableColumn<Row>[],
  resizable: boolean,
): Column<Row>[] {
  const heading = columns.find((one) => one.isRowHeader) ?? columns.find((one) => one.isRowHeader !== false);
  return columns.map((column, index) => {
    const { key, isActions, numberFormat, sortBy } = column;
    if (columns.findIndex((other) => other.key === key) < index)
      throw new Error(`Quoin: two columns of a DataTable have the key "${key}". Give each its own.`);
    return {
      ...column,
      isRowHeader: column === heading,
      sortable: column.sortable ?? sortBy !== undefined,
      resizable: column.resizable ?? (resizable && !isActions),
      align: column.align ?? (numberFormat || isActions ? 'end' : undefined),
      width: column.width ?? (isActions ? 60 : undefined),
    };
  });
}

export const limitsOf = <Row>({ minWidth, maxWidth = 1200, width = Infinity }: Column<Row>) => ({
  min: minWidth ?? Math.min(64, width),
  max: maxWidth,
});

export type ColumnWidths = Readonly<Record<string, number>>;

const SELECT_WIDTH = 44;

/** The grid tracks that every row has, and the least width that they take together. */
export function layOut<Row>(columns: Column<Row>[], widths: ColumnWidths, isSelectable: boolean) {
  const tracks = isSelectable ? [`${SELECT_WIDTH}px`] : [];
  let least = isSelectable ? SELECT_WIDTH : 0;
  for (const column of columns) {
    const { min, max } = limitsOf(column);
    const resized = widths[column.key];
    const width = Number.isFinite(resized) ? Math.min(Math.max(Number(resized), min), max) : column.width;
    const floor = width ?? column.minWidth ?? (column.isRowHeader ? 180 : 120);
    const share = width === undefined ? (column.isRowHeader ? 2 : 1) : 0;
    // Once every column has a width, the actions take the rest, and so stay at the edge.
    const fills = column.isActions && !tracks.some((track) => track.includes('fr'));
    tracks.push(share || fills ? `minmax(${floor}px, ${share || 1}fr)` : `${floor}px`);
    least += floor;
  }
  return { tracks: tracks.join(' '), least };
}
