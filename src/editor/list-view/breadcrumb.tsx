export function BlockBreadcrumb(): null {
  return null;
}
