export function SaveControls() {
  return null;
}
