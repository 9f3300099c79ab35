export function BetweenBlocks(): null {
  return null;
}
