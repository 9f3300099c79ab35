import { Schema, type Mark, type Node } from 'prosemirror-model';
import { displayAtom, displayWrapper } from './display.js';
import type { Atom, Piece, Wrapper } from './model.js';

export const wrapperOf = (mark: Mark) => mark.attrs.wrapper as Wrapper;
export const atomOf = (node: Node) => node.attrs.atom as Atom;

function drawAtom(node: Node) {
  const [name, attributes, inner] = displayAtom(atomOf(node));
  // ProseMirror makes its own nodes in the global document too. They are adopted as they are inserted.
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  if (inner) element.innerHTML = inner;
  return element;
}

const atom = { inline: true, attrs: { atom: {} }, toDOM: drawAtom };

// The document is the line of text itself, so its positions are the field's offsets. Every element is the one type
// of mark, because ProseMirror sorts marks by type and would lose the order in which the source nests them.
export const schema = /* @__PURE__ */ new Schema({
  nodes: {
    doc: { content: '(text | break | object)*', whitespace: 'pre' },
    text: {},
    break: { ...atom, selectable: false, leafText: () => '\n' },
    object: { ...atom, draggable: true },
  },
  marks: {
    element: {
      attrs: { wrapper: {} },
      excludes: '',
      toDOM: (mark) => [...displayWrapper(wrapperOf(mark)), 0],
    },
  },
});

export const markOf = (wrapper: Wrapper): Mark => schema.mark('element', { wrapper });

export function nodesOf(pieces: Piece[]): Node[] {
  return pieces.map(({ content, wrappers }) => {
    const marks = wrappers.map(markOf);
    if (typeof content === 'string') return schema.text(content, marks);
    return schema.node(content.name === 'br' ? 'break' : 'object', { atom: content }, undefined, marks);
  });
}

export function piecesOf(doc: Node): Piece[] {
  return doc.children.map((node) => ({
    content: node.text ?? atomOf(node),
    wrappers: node.marks.map(wrapperOf),
  }));
}
