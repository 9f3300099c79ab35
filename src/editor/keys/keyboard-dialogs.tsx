export function KeyboardDialogs(): null {
  return null;
}
