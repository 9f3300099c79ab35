import { beforeAll, test } from 'vitest';
import { Rebranded } from '../../stories/theming.stories.js';
import { openHosts } from '../support/reset-differences.js';
import { eachStory, storyFiles } from '../support/stories.js';

const { tokens } = Rebranded.args;

/** The kit's own colours, as a computed style writes them. White is left out, since pictures and swatches need it. */
function defaultColours() {
  const probe = document.body.appendChild(document.createElement('div'));
  const colours = Object.keys(tokens)
    .filter((name) => name.startsWith('--quoin-color'))
    .map((name) => {
      probe.style.color = `var(${name})`;
      return getComputedStyle(probe).color;
    });
  probe.remove();
  return colours.filter((colour) => colour !== 'rgb(255, 255, 255)');
}

/** Whatever in an element's look still comes from the kit and not from the brand. */
function leftovers(element, colours) {
  const styles = [null, '::before', '::after'].map((pseudo) => getComputedStyle(element, pseudo));
  const painted = styles
    .flatMap((style) => [style.color, style.backgroundColor, style.borderTopColor, style.boxShadow])
    .join();
  const [{ fontFamily, borderTopLeftRadius }] = styles;
  return [
    ...colours.filter((colour) => painted.includes(colour)),
    ...(/system-ui/.test(fontFamily) ? [fontFamily] : []),
    ...(/^(6|10)px$/.test(borderTopLeftRadius) ? [borderTopLeftRadius] : []),
  ].map((value) => `${element.className}: ${value}`);
}

const kitFiles = storyFiles.filter(([path]) => path.startsWith('stories/components/'));

/** A story's own paragraphs and headings, a heading that `RichText` edits among them, are the page's to style. */
const isOurs = (element) => element.matches('[class*=quoin-]:not(.quoin-rich-text), .quoin-icon > svg, kbd');

let hosts;
beforeAll(async () => {
  hosts = await openHosts(['Bootstrap last', 'Tailwind first']);
  return hosts.close;
});

test.for(kitFiles)('no reset changes %s, and the tokens alone rebrand it', async ([, load], { expect }) => {
  const colours = defaultColours();
  await eachStory(load, {}, (name, container) => {
    expect.soft(hosts.differences(container.innerHTML, isOurs), name).toEqual([]);
    const page = container.querySelector('.story-page');
    const find = () =>
      [...page.querySelectorAll('[class*=quoin-]')].flatMap((element) => leftovers(element, colours));
    expect.soft(find(), `${name}, before`).not.toEqual([]);
    for (const [token, value] of Object.entries(tokens)) page.style.setProperty(token, value);
    expect.soft([...new Set(find())], name).toEqual([]);
  });
});
