/** An address from a template such as `?page={page}`, which a Server Component can pass where it cannot a function. */
export function fillHref(template: string, values: Record<string, string | number>): string {
  return Object.entries(values).reduce((href, [name, value]) => {
    // `URLSearchParams` encodes the braces.
    const parts = href.split(new RegExp(`(?:\\{|%7B)${name}(?:\\}|%7D)`, 'i'));
    if (parts.length === 1) throw new Error(`Quoin: the address "${template}" needs {${name}} in it.`);
    return parts.join(encodeURIComponent(value));
  }, template);
}
