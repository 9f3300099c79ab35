'use client';
import { useI18n } from '../../i18n/use-i18n.js';
import { ChoiceInput } from '../base-control/choice-input.js';
import type { RowSelection } from '../windowing/use-row-selection.js';
import type { ColumnWidths } from './columns.js';
import type { RowSettings } from './body-row.js';
import { Heading, type SortProps } from './heading.js';
import { Resizer } from './resizer.js';

interface HeadProps<Row> extends SortProps {
  settings: RowSettings<Row>;
  selection: RowSelection;
  hasRows: boolean;
  hintId: string;
  onPreview: (widths: ColumnWidths | undefined) => void;
  onResize: (widths: ColumnWidths) => void;
}

export function Head<Row>({
  settings,
  selection,
  hasRows,
  hintId,
  onPreview,
  onResize,
  ...sorting
}: HeadProps<Row>) {
  const { __ } = useI18n();
  const { columns, choice, isDisabled } = settings;
  return (
    <thead className="quoin-data-table__head">
      {/* On a phone this row scrolls, which would make it a tab stop in Firefox. */}
      <tr tabIndex={-1} role="row" aria-rowindex={1} data-index={-1} className="quoin-data-table__headings">
        {choice && (
          <th
            role="columnheader"
            scope="col"
            // Its content would name it "Select all", which a screen reader would say before each row's checkbox.
            aria-label={__('Select', 'quoin')}
            tabIndex={-1}
            className="quoin-focusable quoin-data-table__select"
          >
            {selection.isMultiple ? (
              <ChoiceInput
                type="checkbox"
                aria-label={__('Select all', 'quoin')}
                className="quoin-choice__input quoin-checkbox quoin-data-table__choice"
                checked={selection.extent === 'all'}
                indeterminate={selection.extent === 'some'}
                disabled={isDisabled || !hasRows}
                onChange={selection.toggleAll}
              />
            ) : (
              <span className="quoin-visually-hidden">{__('Select', 'quoin')}</span>
            )}
          </th>
        )}
        {columns.map((column) => (
          <Heading key={column.key} {...sorting} {...{ column, isDisabled }}>
            {column.resizable && !isDisabled && <Resizer {...{ column, hintId, onPreview, onResize }} />}
          </Heading>
        ))}
      </tr>
    </thead>
  );
}
