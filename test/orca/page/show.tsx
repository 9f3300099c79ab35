import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import '../../../src/styles.css';
import { loadEverything } from '../../../src/editor/on-demand.js';

/** A story as Storybook would render it, without its decorators and `play`. A plain component will do too. */
function elementOf(meta, story, args) {
  if (typeof story === 'function') story = { render: story };
  const Story = story.render ?? meta.render ?? meta.component;
  return <Story {...meta.args} {...story.args} {...args} />;
}

/** Gives the page `show(file, story, args)`, which replaces what it holds and puts focus on the button before it. */
export function offer(files) {
  let root;
  window.show = async (file, name = 'Default', args = {}) => {
    const stories = await files[file]?.();
    if (!stories?.[name]) throw new Error(`There is no story "${name}" in "${file}".`);
    await loadEverything();
    root?.unmount();
    // Focus moves before the story arrives, so that a story which takes it can.
    document.getElementById('start').focus();
    root = createRoot(document.getElementById('story'));
    flushSync(() => root.render(elementOf(stories.default ?? {}, stories[name], args)));
  };
}
