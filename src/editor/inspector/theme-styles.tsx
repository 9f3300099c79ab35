export function ThemeStyles(): null {
  return null;
}
