export function StoredDialogs() {
  return null;
}
