// These run in Node, and a browser test calls them as `commands.name(…)` from 'vitest/browser'.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

export const readCorpus = (_context, path) => readFile(join(process.env.QUOIN_CORPUS, path), 'utf8');

export const emulateMedia = ({ page }, media) => page.emulateMedia(media);

/** Presses a Playwright key combination, such as `Shift+Tab`. */
export const press = ({ page }, keys) => page.keyboard.press(keys);

/** Moves the real mouse to a point of the test's frame, then presses or releases its button if asked. */
export async function mouse({ page, frame }, { x, y }, button) {
  const testFrame = await frame();
  const box = await (await testFrame.frameElement()).boundingBox();
  const scale = box.width / (await testFrame.evaluate(() => innerWidth));
  await page.mouse.move(box.x + x * scale, box.y + y * scale);
  if (button) await page.mouse[button]();
}

/** Moves the mouse off the page. */
export const parkMouse = ({ page }) => page.mouse.move(-1, -1);
