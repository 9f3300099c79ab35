import { ChevronRight } from 'lucide-react';
import { WindowedTreeGrid } from 'quoin';
import { useState } from 'react';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const FOLDERS = names('Folder', 100).map((id) => ({
  id,
  files: names(`${id}, file`, 99).map((file) => ({ id: file })),
}));

export function Quoin() {
  const [closed, setClosed] = useState([]);
  const rows = FOLDERS.flatMap(({ id, files }) => [
    { id, level: 1, isExpanded: !closed.includes(id), cells: [id] },
    ...(closed.includes(id) ? [] : files.map((file) => ({ id: file.id, level: 2, cells: [file.id] }))),
  ]);
  return (
    <WindowedTreeGrid
      label="Files"
      rows={rows}
      onCollapseRow={({ id }) => setClosed([...closed, id])}
      onExpandRow={({ id }) => setClosed(closed.filter((other) => other !== id))}
      style={{ height: 500 }}
    />
  );
}

const item = ({ id, files }) => (
  <Aria.TreeItem textValue={id} className="item">
    <Aria.TreeItemContent>
      {files && (
        <Aria.Button slot="chevron" className="small">
          <ChevronRight />
        </Aria.Button>
      )}
      {id}
    </Aria.TreeItemContent>
    {files && <Aria.Collection items={files}>{item}</Aria.Collection>}
  </Aria.TreeItem>
);

export const ReactAria = () => (
  <Aria.Virtualizer layout={Aria.ListLayout} layoutOptions={{ rowHeight: 36 }}>
    <Aria.Tree
      aria-label="Files"
      items={FOLDERS}
      defaultExpandedKeys={FOLDERS.map(({ id }) => id)}
      className="table"
    >
      {item}
    </Aria.Tree>
  </Aria.Virtualizer>
);

export const scenarios = [
  async ({ mount, measure, press, inPage, focused }) => {
    const second = () => inPage(() => document.querySelectorAll('[aria-level]')[1]?.textContent);
    await measure('Mount a tree of 10,000 rows', mount, second, 'Folder 1, file 1');
    await press('Tab');
    await measure('Collapse a branch', () => press('ArrowLeft'), second, 'Folder 2');
    await measure('20 arrow keys in it', () => press('ArrowDown', 20), focused, 'Folder 2, file 19');
  },
];
