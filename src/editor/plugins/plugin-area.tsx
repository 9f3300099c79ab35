export function PluginArea() {
  return null;
}
