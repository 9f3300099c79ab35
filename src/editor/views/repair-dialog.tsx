export function RepairDialog(): null {
  return null;
}
