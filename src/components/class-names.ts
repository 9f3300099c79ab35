export function classNames(...names: (string | false | null | undefined)[]): string {
  let joined = '';
  for (const name of names) if (name) joined += joined ? ` ${name}` : name;
  return joined;
}

/** The value of a `data-*` attribute for a state, which is there or not, and never "false". */
export const flag = (isSet: unknown) => (isSet ? '' : undefined);
