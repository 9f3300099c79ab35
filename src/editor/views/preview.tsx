export function Preview(): null {
  return null;
}
