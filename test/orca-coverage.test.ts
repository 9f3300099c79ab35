// @vitest-environment node
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import names from './public-names.json';
import { scripts } from './orca/kit/index.js';

/** These have no keys, and nothing in them takes focus but what their owner puts there. */
const NOT_INTERACTIVE =
  `Avatar Badge Card CardBody CardDivider CardFooter CardHeader CardMedia ColorIndicator Fill Flex
  FlexBlock FlexItem Icon Meter PanelHeader PanelRow Placeholder ProgressBar QuoinProvider Separator Slot SlotFillProvider
  Spinner VisuallyHidden`.split(/\s+/);

test('each component of the kit is heard on Orca, or else is not interactive', () => {
  const heard = new Set(scripts.flatMap(({ components }) => components));
  expect([...heard, ...NOT_INTERACTIVE].sort()).toEqual(names.quoin.filter((name) => /^[A-Z]/.test(name)));
});

test.each(scripts)('$story is a story of the components that its script names', ({ components, story }) => {
  const [file, name] = story.split('/');
  const source = readFileSync(new URL(`../stories/components/${file}.stories.tsx`, import.meta.url), 'utf8');
  expect(source.match(/\w+/g)).toEqual(expect.arrayContaining([name, ...components]));
});
