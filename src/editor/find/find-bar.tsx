export function FindBar(): null {
  return null;
}
