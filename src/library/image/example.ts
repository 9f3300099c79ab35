/** A drawing of hills for the inserter's previews, which must need no network. */
export function examplePicture(sky: string, hills: string): string {
  const shapes = `<path fill="${sky}" d="M0 0h60v40H0z"/><circle fill="#fff" cx="44" cy="12" r="5"/><path fill="${hills}" d="M0 30q14-16 30-3t30-3v16H0z"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400" viewBox="0 0 60 40">${shapes}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
