import { GripVertical } from 'lucide-react';
import { SortableList } from 'quoin';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ITEMS = names('Item', 200).map((label) => ({ id: label, label }));

export const Quoin = () => <SortableList label="Order" defaultValue={ITEMS} />;

export function ReactAria() {
  const list = Aria.useListData({ initialItems: ITEMS });
  const { dragAndDropHooks } = Aria.useDragAndDrop({
    getItems: (ids) => [...ids].map((id) => ({ 'text/plain': id })),
    onReorder: ({ target, keys }) =>
      list[target.dropPosition === 'before' ? 'moveBefore' : 'moveAfter'](target.key, keys),
  });
  return (
    <Aria.GridList aria-label="Order" items={list.items} dragAndDropHooks={dragAndDropHooks}>
      {({ label }) => (
        <Aria.GridListItem textValue={label} className="item sortable">
          <Aria.Button slot="drag" className="small">
            <GripVertical />
          </Aria.Button>
          {label}
        </Aria.GridListItem>
      )}
    </Aria.GridList>
  );
}

export const scenarios = [
  async ({ page, measureMount, measure, press, text }) => {
    await measureMount('Mount a sortable list of 200', 'button', 200);
    await page.focus('button');
    async function move() {
      await press('Enter');
      await press('ArrowDown', 5);
      await press('Enter');
    }
    await measure('Move an item by 5 arrow keys', move, () => text('li, [role=row]'), 'Item 2');
  },
];
