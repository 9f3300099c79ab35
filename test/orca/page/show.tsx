import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import '../../../src/styles.css';
import { loadEverything } from '../../../src/editor/on-demand.js';

const nextFrame = () => new Promise((resume) => requestAnimationFrame(resume));

/** A story as Storybook would render it, without its decorators and `play`. A plain component will do too. */
function elementOf(meta, story, args) {
  if (typeof story === 'function') story = { render: story };
  const Story = story.render ?? meta.render ?? meta.component;
  return <Story {...meta.args} {...story.args} {...args} />;
}

/** Gives the page `show(file, story, args)`, which replaces what it holds and puts focus on the button before it. */
export function offer(files) {
  const [start, end] = ['start', 'end'].map((id) => document.getElementById(id));
  // After one wrong turn, every later test would type into the browser's own controls.
  end.addEventListener(
    'keydown',
    (event) => event.key === 'Tab' && !event.shiftKey && event.preventDefault(),
  );
  let root;
  window.show = async (file, name = 'Default', args = {}) => {
    const stories = await files[file]?.();
    if (!stories?.[name]) throw new Error(`There is no story "${name}" in "${file}".`);
    await loadEverything();
    // When its place is removed, Orca picks another in silence. So it is led out of the last story first.
    start.focus();
    getSelection().collapse(start);
    await nextFrame();
    await nextFrame();
    // If it does pick one, that is the first thing in the parent of what went, which in the body is this button.
    const [old, place] = [document.getElementById('story'), document.createElement('div')];
    root?.unmount();
    old.replaceWith(Object.assign(place, { id: 'story' }));
    // A modal kept it. Focus moves before the story arrives, so that a story which takes it can.
    start.focus();
    root = createRoot(place);
    flushSync(() => root.render(elementOf(stories.default ?? {}, stories[name], args)));
  };
}
