import { writeElement } from '../../blocks/html/write-element.js';
import { getSaveProps } from '../../blocks/save-props.js';
import { getBorderProps, getColorProps, type FeatureProps } from '../../blocks/supports/index.js';
import { classNames } from '../../components/class-names.js';
import type { StyledAttributes } from '../style-change.js';
import { countRows, SECTIONS, type Cell, type Table } from './grid.js';

export type TableAttributes = StyledAttributes & Table & { hasFixedLayout: boolean; caption: string };

export const SECTION_TAGS = { head: 'thead', body: 'tbody', foot: 'tfoot' } as const;

export function getTableProps(attributes: TableAttributes): FeatureProps {
  const [color, border] = [getColorProps(attributes), getBorderProps(attributes)];
  return {
    className: classNames(color.className, border.className, attributes.hasFixedLayout && 'has-fixed-layout'),
    style: { ...color.style, ...border.style },
  };
}

function saveCell({ content = '', tag, scope, align, colspan, rowspan }: Cell, index: number) {
  const Tag = tag === 'th' ? 'th' : 'td';
  const props: Record<string, string> = align
    ? { className: `has-text-align-${align}`, 'data-align': align }
    : {};
  if (scope !== undefined && Tag === 'th') props.scope = scope;
  if (colspan) props.colSpan = colspan;
  if (rowspan) props.rowSpan = rowspan;
  return <Tag key={index} {...props} dangerouslySetInnerHTML={{ __html: content }} />;
}

// A table is saved at each key, which changes one row.
const savedRows = new WeakMap<Cell[], string>();

function saveCells(cells: Cell[]): string {
  const html = savedRows.get(cells) ?? writeElement(cells.map(saveCell), '');
  savedRows.set(cells, html);
  return html;
}

export const saveSections = (table: Table) =>
  SECTIONS.filter((section) => table[section].length > 0).map((section) => {
    const Tag = SECTION_TAGS[section];
    return (
      <Tag key={section}>
        {table[section].map(({ cells }, row) => (
          <tr key={row} dangerouslySetInnerHTML={{ __html: saveCells(cells) }} />
        ))}
      </Tag>
    );
  });

export function saveFigure(attributes: TableAttributes, tableProps: object, captionClass?: string) {
  if (countRows(attributes) === 0) return null;
  const { caption } = attributes;
  return (
    <figure {...getSaveProps()}>
      <table {...tableProps}>{saveSections(attributes)}</table>
      {caption && <figcaption className={captionClass} dangerouslySetInnerHTML={{ __html: caption }} />}
    </figure>
  );
}

export const save = ({ attributes }: { attributes: TableAttributes }) =>
  saveFigure(attributes, getTableProps(attributes), 'wp-element-caption');
