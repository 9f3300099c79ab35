import { createRegistry } from '../../src/blocks/index.js';
import cover from '../../src/library/cover/block.json' with { type: 'json' };
import { deprecated as oldCovers } from '../../src/library/cover/deprecated.js';
import { save as saveCover } from '../../src/library/cover/save.js';
import heading from '../../src/library/heading/block.json' with { type: 'json' };
import { deprecated as oldHeadings } from '../../src/library/heading/deprecated.js';
import { save as saveHeading } from '../../src/library/heading/save.js';
import image from '../../src/library/image/block.json' with { type: 'json' };
import { deprecated as oldImages } from '../../src/library/image/deprecated.js';
import { save as saveImage } from '../../src/library/image/save.js';
import paragraph from '../../src/library/paragraph/block.json' with { type: 'json' };
import { deprecated as oldParagraphs } from '../../src/library/paragraph/deprecated.js';
import { save as saveParagraph } from '../../src/library/paragraph/save.js';

/** The core blocks without their editors. */
export const registry = createRegistry();
registry.registerBlockType(paragraph, { save: saveParagraph, deprecated: oldParagraphs });
registry.registerBlockType(heading, { save: saveHeading, deprecated: oldHeadings });
registry.registerBlockType(image, { save: saveImage, deprecated: oldImages });
registry.registerBlockType(cover, { save: saveCover, deprecated: oldCovers });

export const { parse, serialize, createBlock, cloneBlock, getBlockContent } = registry;

export const set = (block, attributes) => ({ ...block, attributes: { ...block.attributes, ...attributes } });

/** The markup of one block after a change to its attributes. */
export const edit = (markup, attributes) => serialize([set(parse(markup)[0], attributes)]);

export const wrap = (name, json, html) =>
  `<!-- wp:${name} ${json ? `${json} ` : ''}-->\n${html}\n<!-- /wp:${name} -->`;

export const p = (text) => wrap('paragraph', '', `<p>${text}</p>`);

export const flatten = (blocks) => blocks.flatMap((block) => [block, ...flatten(block.innerBlocks)]);
