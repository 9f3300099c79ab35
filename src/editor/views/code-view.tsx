export function CodeView(): null {
  return null;
}
