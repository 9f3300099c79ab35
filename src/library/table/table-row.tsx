'use client';
import { memo } from 'react';
import { RichText } from '../../editor/index.js';
import { isTextAlign, toTextAlignClass } from '../paragraph/text-align.js';
import { toField, type Address, type Cell, type Section } from './grid.js';

type OnChange = (address: Address, content: string) => void;

const toSpan = (value: string | undefined) =>
  /^\s*\d/.test(value ?? '') ? parseInt(value ?? '') : undefined;

// The field is inside the cell, and is not the cell, so that the table keeps its rows, columns and headers for a
// screen reader.
const TableCell = /* @__PURE__ */ memo(function TableCell({
  cell,
  name,
  isCurrent,
  onChange,
  ...address
}: Address & { cell: Cell; name: string; isCurrent: boolean; onChange: OnChange }) {
  const Tag = cell.tag === 'th' ? 'th' : 'td';
  return (
    <Tag
      className={toTextAlignClass([cell.align].find(isTextAlign))}
      scope={Tag === 'th' && /^(?:row|col)(?:group)?$/.test(cell.scope ?? '') ? cell.scope : undefined}
      colSpan={toSpan(cell.colspan)}
      rowSpan={toSpan(cell.rowspan)}
      data-current={isCurrent ? '' : undefined}
    >
      <RichText
        identifier={toField(address)}
        label={name}
        value={cell.content}
        onChange={(content) => onChange(address, content)}
      />
    </Tag>
  );
});

interface RowProps {
  section: Section;
  row: number;
  cells: Cell[];
  names: string[] | undefined;
  /** The index of the cell that the toolbar acts on, if it is in this row. */
  current: number | undefined;
  onChange: OnChange;
}

export const TableRow = /* @__PURE__ */ memo(function TableRow({ cells, names, current, ...rest }: RowProps) {
  return (
    <tr>
      {cells.map((cell, index) => (
        <TableCell
          key={index}
          {...rest}
          index={index}
          cell={cell}
          name={names?.[index] ?? ''}
          isCurrent={index === current}
        />
      ))}
    </tr>
  );
});
