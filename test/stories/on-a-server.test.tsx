// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { test } from 'vitest';

const files = Object.entries(import.meta.glob('../../stories/**/*.stories.tsx'));

test.for(files)('%s renders with no DOM', async ([, load], { expect }) => {
  const { default: meta, ...stories } = await load();
  for (const [name, story] of Object.entries(stories)) {
    const Story = story.render ?? meta.render ?? meta.component;
    expect(
      renderToString(
        <div>
          <Story {...meta.args} {...story.args} />
        </div>,
      ),
      name,
    ).not.toBe('<div></div>');
  }
});
