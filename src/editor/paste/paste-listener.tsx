export function PasteListener(): null {
  return null;
}
