'use client';
import { Table as TableIcon } from 'lucide-react';
import { useState, type KeyboardEvent } from 'react';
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
  const [hasHeader, setHasHeader] = useState(true);
  const label = __('Table size', 'quoin');
  if (isReadOnly)
    return (
      <Placeholder icon={TableIcon} label={label} instructions={__('This table has no cells.', 'quoin')} />
    );

  const create = () => onCreate(createTable(Math.round(rows ?? 1), Math.round(columns ?? 1), hasHeader));

  // There is no `form`, as the editor may stand in one of the host's. Enter on a number that is out of its limits
  // only brings it within them, so that the writer sees what will be made.
  const createOnEnter = (value: number | null) => (event: KeyboardEvent<HTMLInputElement>) => {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    if (Number(event.currentTarget.value) === value) {
      event.preventDefault();
      create();
    }
  };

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
        label={__('Rows', 'quoin')}
        min={1}
        max={MAX_ROWS}
        value={rows}
        onChange={setRows}
        onKeyDown={createOnEnter(rows)}
      />
      <NumberControl
        label={__('Columns', 'quoin')}
        min={1}
        max={MAX_COLUMNS}
        value={columns}
        onChange={setColumns}
        onKeyDown={createOnEnter(columns)}
      />
      <CheckboxControl label={__('Add a header row', 'quoin')} checked={hasHeader} onChange={setHasHeader} />
      <Button variant="primary" onClick={create}>
        {__('Create table', 'quoin')}
      </Button>
    </Placeholder>
  );
}
