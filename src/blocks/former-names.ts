import type { BlockSource } from './block.js';
import { findDelimiters, updateOpener, writeCloser, writeOpener } from './grammar/delimiter.js';
import type { RawBlock } from './grammar/raw-blocks.js';
import type { Block, BlockAttributes, BlockType } from './types.js';

/** The type that once went by a name, and the attributes that the name stood for. */
function findSuccessor(name: string, types: readonly BlockType[]) {
  for (const type of types) {
    for (const former of type.formerNames ?? []) {
      if (former === name) return { name: type.name, implied: {} };
      if (typeof former !== 'string' && name.startsWith(former.prefix))
        return { name: type.name, implied: former.attributes(name.slice(former.prefix.length)) };
    }
  }
  return undefined;
}

/** Reads a block of a former name as one of today's, and gives its delimiters under that name. */
export function readFormerName(
  raw: RawBlock,
  types: readonly BlockType[],
): { raw: RawBlock; renamed?: BlockSource['renamed'] } {
  const successor = findSuccessor(raw.name, types);
  const [delimiter] = successor ? findDelimiters(raw.opener) : [];
  if (!successor || !delimiter) return { raw };
  const { name, implied } = successor;
  const add = (json: BlockAttributes) => ({ ...json, ...implied });
  const opener = writeOpener(name).replace(/ -->$/, '') + raw.opener.slice(delimiter.nameEnd);
  return {
    raw: { ...raw, name, json: raw.json && add(raw.json) },
    // Broken JSON is left for repair, which keeps its words.
    renamed: {
      opener: raw.json ? updateOpener(opener, add) : opener,
      closer: raw.closer && writeCloser(name),
      impliedKeys: Object.keys(implied),
    },
  };
}

/** The block as if it had been read under today's name. */
export function withCurrentName(block: Block): Block {
  const { source } = block;
  return source?.renamed ? { ...block, source: { ...source, ...source.renamed, renamed: undefined } } : block;
}
