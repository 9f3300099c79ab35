import { storyNameFromExport } from 'storybook/internal/csf';
import { toSentenceCase } from './story-name.js';

/** Puts what `scripts/stories/docs-plugin.js` read from the source where Storybook and the docs page look for it. */
export function attachDocs({ subcomponents, ...meta }, stories, { component, samples = {}, ...page }) {
  for (const [name, story] of Object.entries(stories))
    story.name ??= toSentenceCase(storyNameFromExport(name));
  for (const [name, code] of Object.entries(samples)) {
    const { parameters } = stories[name];
    stories[name].parameters = {
      ...parameters,
      docs: { ...parameters?.docs, source: { code, language: 'tsx' } },
    };
  }

  const props = (meta.parameters?.showsProps !== false && component?.argTypes) || {};
  // Storybook would guess a control from the value of an arg that the table does not list, such as `style`.
  const given = [meta, ...Object.values(stories)].flatMap(({ args }) => Object.keys(args ?? {}));
  const argTypes = {
    ...props,
    ...Object.fromEntries(
      given
        .filter((name) => !props[name])
        .map((name) => [name, { control: false, table: { disable: !meta.argTypes?.[name] } }]),
    ),
  };
  for (const [name, own] of Object.entries(meta.argTypes ?? {}))
    argTypes[name] = { ...argTypes[name], ...own };

  // A control would do nothing to a story that takes no args.
  const none = Object.fromEntries(Object.keys(argTypes).map((name) => [name, { control: false }]));
  for (const story of Object.values(stories))
    if ((story.render ?? meta.render)?.length === 0) story.argTypes = none;

  const docs = { description: { component: component?.description }, ...meta.parameters?.docs };
  if (page.example) docs.canvas = { sourceState: 'none' };
  return {
    ...meta,
    argTypes,
    parameters: { ...meta.parameters, docs, page: { ...page, attributes: component?.attributes } },
  };
}
