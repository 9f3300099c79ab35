export function DropLayer(): null {
  return null;
}
