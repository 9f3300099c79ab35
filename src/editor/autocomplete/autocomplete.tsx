export function Autocomplete(): null {
  return null;
}
