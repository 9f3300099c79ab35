/** Marks where a block's `save` puts its inner blocks. The HTML writer knows it by identity. */
export function InnerBlocksContent(): null {
  return null;
}
