// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { test } from 'vitest';

const files = Object.entries(import.meta.glob('../../stories/**/*.stories.tsx'));

test.for(files)('%s renders with no DOM', async ([, load], { expect }) => {
  const { default: meta, ...stories } = await load();
  for (const [name, story] of Object.entries(stories)) {
    const render = story.render ?? meta.render;
    const Story = render ? (args) => render(args, { viewMode: 'story' }) : meta.component;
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
