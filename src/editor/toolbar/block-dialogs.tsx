export function BlockDialogs(): null {
  return null;
}
