'use client';
import { memo, useState, useSyncExternalStore } from 'react';
import { Owned } from './containment.js';
import { checkPlugin, registeredPlugins, type Plugin } from './plugin-registry.js';

const NONE: readonly Plugin[] = [];

interface InstanceProps extends Partial<Plugin> {
  /** A plugin that has failed is tried again when this changes. */
  edition: unknown;
}

const Instance = /* @__PURE__ */ memo(function Instance({
  name,
  icon,
  render: Render,
  edition,
}: InstanceProps) {
  return (
    <Owned plugin={name} icon={icon} resetKey={edition} isGone={!Render}>
      {Render && <Render />}
    </Owned>
  );
});

/** Renders an editor's own copy of each plugin: those that it is given, or else those that are registered. */
export function PluginArea({ plugins }: { plugins?: readonly Plugin[] }) {
  plugins?.forEach((plugin, index) => checkPlugin(plugin, plugins.slice(0, index)));
  // A server renders none, since it may not have registered the same ones as the browser.
  const current = useSyncExternalStore(
    registeredPlugins.subscribe,
    () => plugins ?? registeredPlugins.get(),
    () => NONE,
  );
  // A boundary outlives its plugin, since it has to be there to catch what the plugin's clean-up throws.
  const [names, setNames] = useState<readonly string[]>([]);
  const all = [...new Set([...names, ...current.map(({ name }) => name)])];
  if (all.length > names.length) setNames(all);

  return all.map((name) => {
    const plugin = current.find((one) => one.name === name);
    // A host's list may be written afresh at each render.
    const edition = plugins ? plugin?.render : plugin;
    return <Instance key={name} name={name} icon={plugin?.icon} render={plugin?.render} edition={edition} />;
  });
}
