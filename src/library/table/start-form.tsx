'use client';
import { Table as TableIcon } from 'lucide-react';
import { useRef, useState } from 'react';
import { onEnter } from '../../a11y/on-enter.js';
import { useIsReadOnly } from '../../editor/context.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, CheckboxControl, NumberControl, Placeholder } from '../../index.js';
import { createTable } from './cell-edits.js';
import type { Table } from './grid.js';
import { MAX_COLUMNS, MAX_ROWS } from './limits.js';

export function StartForm({ onCreate }: { onCreate: (table: Table) => void }) {
  const isReadOnly = useIsReadOnly();
  const [rows, setRows] = useState<number | null>(3);
  const [columns, setColumns] = useState<number | null>(3);
  const rowsRef = useRef<HTMLInputElement>(null);
  const columnsRef = useRef<HTMLInputElement>(null);
  const [hasHeader, setHasHeader] = useState(true);
  const label = __('Table size', 'quoin');
  if (isReadOnly)
    return (
      <Placeholder icon={TableIcon} label={label} instructions={__('This table has no cells.', 'quoin')} />
    );

  // There is no `form`, as the editor may stand in one of the host's.
  function create() {
    const refused = [rowsRef.current, columnsRef.current].find((field) => !field?.checkValidity());
    if (refused) refused.focus();
    else onCreate(createTable(rows ?? 1, columns ?? 1, hasHeader));
  }
  const count = { min: 1, requireStep: true, allowEmpty: false, onKeyDown: onEnter(create) };

  // translators: %1$d is a number of rows, and %2$d of columns.
  const limits = __('Start with up to %1$d rows and %2$d columns. You can add more later.', 'quoin');
  return (
    <Placeholder
      className="quoin-table-start"
      icon={TableIcon}
      label={label}
      instructions={sprintf(limits, MAX_ROWS, MAX_COLUMNS)}
    >
      <NumberControl
        {...count}
        ref={rowsRef}
        label={__('Rows', 'quoin')}
        max={MAX_ROWS}
        value={rows}
        onChange={setRows}
      />
      <NumberControl
        {...count}
        ref={columnsRef}
        label={__('Columns', 'quoin')}
        max={MAX_COLUMNS}
        value={columns}
        onChange={setColumns}
      />
      <CheckboxControl label={__('Add a header row', 'quoin')} checked={hasHeader} onChange={setHasHeader} />
      <Button variant="primary" onClick={create}>
        {__('Create table', 'quoin')}
      </Button>
    </Placeholder>
  );
}
