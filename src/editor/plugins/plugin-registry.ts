import type { ComponentType } from 'react';
import { isRecord } from '../../blocks/json-value.js';
import type { IconSource } from '../../index.js';
import { createStore } from '../state/store.js';

export interface PluginSettings {
  /** A component that each editor renders, and that gives the plugin's fills. */
  render: ComponentType;
  /** The icon of those of its fills that have none. Default: a plug. */
  icon?: IconSource;
}

export interface Plugin extends PluginSettings {
  /** Lower-case letters, digits and hyphens, starting with a letter. */
  name: string;
}

export const registeredPlugins = /* @__PURE__ */ createStore<readonly Plugin[]>([]);

// What `memo`, `forwardRef` and `lazy` give is an object. So is an element, which has props.
const isComponent = (value: unknown) =>
  typeof value === 'function' || (isRecord(value) && '$$typeof' in value && !('props' in value));

/** Throws unless a plugin can stand beside these others. */
export function checkPlugin({ name, render }: Plugin, others: readonly Plugin[]): void {
  if (typeof name !== 'string' || !/^[a-z][a-z\d-]*$/.test(name)) {
    const given = typeof name === 'string' ? `"${name}"` : `A value of type ${typeof name}`;
    throw new TypeError(
      `${given} cannot be a plugin's name. Use lower-case letters, digits and hyphens, starting with a letter, such as "word-count".`,
    );
  }
  if (others.some((other) => other.name === name))
    throw new Error(`There is already a plugin named "${name}". Remove it first, or choose another name.`);
  if (!isComponent(render))
    throw new TypeError(
      `The plugin "${name}" has nothing to render. Give it a component, as in { render: MyPlugin }.`,
    );
}

/** Adds a plugin to every editor that has no `plugins` of its own, including those that are already open. */
export function registerPlugin(name: string, settings: PluginSettings): Plugin {
  const plugin = Object.freeze({ ...settings, name });
  checkPlugin(plugin, registeredPlugins.get());
  registeredPlugins.set([...registeredPlugins.get(), plugin]);
  return plugin;
}

/** Removes a plugin and gives it back, or gives `undefined` if there is none of this name. */
export function unregisterPlugin(name: string): Plugin | undefined {
  const plugin = getPlugin(name);
  if (plugin) registeredPlugins.set(registeredPlugins.get().filter((other) => other !== plugin));
  return plugin;
}

/** The registered plugin of this name, if there is one. */
export function getPlugin(name: string): Plugin | undefined {
  return registeredPlugins.get().find((plugin) => plugin.name === name);
}

/** The registered plugins, in the order that they came. */
export function getPlugins(): Plugin[] {
  return [...registeredPlugins.get()];
}
