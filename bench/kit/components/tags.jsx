import { Combobox } from '@base-ui/react/combobox';
import { X } from 'lucide-react';
import { FormTokenField } from 'quoin';
import { useState } from 'react';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Tag', 200);

export const Quoin = () => <FormTokenField label="Tags" defaultValue={ALL} />;

export function ReactAria() {
  const [tags, setTags] = useState(() => ALL.map((id) => ({ id })));
  return (
    <Aria.TagGroup className="field" onRemove={(ids) => setTags(tags.filter(({ id }) => !ids.has(id)))}>
      <Aria.Label className="label">Tags</Aria.Label>
      <Aria.TagList items={tags} className="input tags">
        {({ id }) => (
          <Aria.Tag textValue={id} className="tag">
            {id}
            <Aria.Button slot="remove" className="small">
              <X />
            </Aria.Button>
          </Aria.Tag>
        )}
      </Aria.TagList>
    </Aria.TagGroup>
  );
}

export const BaseUi = () => (
  <Combobox.Root multiple items={ALL} defaultValue={ALL}>
    <label htmlFor="tags" className="label">
      Tags
    </label>
    <Combobox.Chips className="input tags">
      <Combobox.Value>
        {(tags) =>
          tags.map((tag) => (
            <Combobox.Chip key={tag} className="tag">
              {tag}
              <Combobox.ChipRemove aria-label={`Remove ${tag}`} className="small">
                <X />
              </Combobox.ChipRemove>
            </Combobox.Chip>
          ))
        }
      </Combobox.Value>
      <Combobox.Input id="tags" />
    </Combobox.Chips>
  </Combobox.Root>
);

export const scenarios = [
  async ({ page, measureMount, measure, count }) => {
    await measureMount('Mount a field of 200 tags', 'button', 200);
    const { x, y } = await page.locator('button').first().boundingBox();
    await measure(
      'Remove the first',
      () => page.mouse.click(x + 8, y + 8),
      () => count('button'),
      199,
    );
  },
];
