import { expect, test } from 'vitest';
import { inlineHost } from '../../src/editor/media/inline-host.js';
import { createMemoryStorage } from '../../src/storage/index.js';
import { PNG, upload } from './contract.js';

const MB = 2 ** 20;
const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const padded = (...parts) => new Blob([...parts, new Uint8Array(3 * MB)]);

/** A picture whose left half is red. */
function draw(width, height, type, right) {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  for (const [at, color] of ['red', right].entries()) {
    context.fillStyle = color;
    context.fillRect((at * width) / 2, 0, width / 2, height);
  }
  return canvas.convertToBlob({ type });
}

/** Its size, and its colour near the top left, the top right and the bottom left, to the nearest half. */
async function look({ url }) {
  const picture = await createImageBitmap(await (await fetch(url)).blob());
  const context = new OffscreenCanvas(4, 4).getContext('2d', { willReadFrequently: true });
  context.drawImage(picture, 0, 0, 4, 4);
  const at = (x, y) =>
    [...context.getImageData(x, y, 1, 1).data].map((value) => Math.round(value / 255)).join('');
  return [picture.width, picture.height, at(0, 0), at(3, 0), at(0, 3)];
}

test.each([
  ['a storage', () => createMemoryStorage()],
  ['no storage', () => ({ media: inlineHost })],
])('with %s, a camera photo is scaled down and stands the right way up', async (_name, open) => {
  const photo = await draw(4000, 3000, 'image/jpeg', 'blue');
  // Orientation 6: it is turned a quarter to the right to be shown.
  const exif = bytesOf(
    '\xff\xd8\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0',
  );
  const item = await upload(open(), 'IMG_1.JPG', 'image/jpeg', padded(exif, photo.slice(2)));
  expect(item).toMatchObject({ mimeType: 'image/jpeg', width: 1920, height: 2560 });
  expect(await look(item)).toEqual([1920, 2560, '1001', '1001', '0011']);
});

test('transparency stays, a panorama stays tall enough, and noise is scaled until it fits', async () => {
  const storage = createMemoryStorage();
  const clear = await upload(
    storage,
    'a.png',
    'image/png',
    padded(await draw(3000, 300, 'image/png', 'transparent')),
  );
  expect(await look(clear)).toEqual([3000, 300, '1001', '0000', '1001']);

  const noise = new ImageData(2400, 1800);
  const { data } = noise;
  for (let at = 0, seed = 1; at < data.length; at++)
    data[at] = at % 4 === 3 ? 255 : (seed = Math.imul(seed, 48271) + 11) >>> 24;
  const canvas = new OffscreenCanvas(2400, 1800);
  canvas.getContext('2d').putImageData(noise, 0, 0);
  const item = await upload(
    storage,
    'b.jpg',
    'image/jpeg',
    await canvas.convertToBlob({ type: 'image/jpeg', quality: 1 }),
  );
  expect([item.width < 2400, (await (await fetch(item.url)).blob()).size <= 2 * MB]).toEqual([true, true]);
});

const GIF = bytesOf('GIF89a\x01\0\x01\0\x80\0\0\xff\0\0\0\0\0');
const FRAME = bytesOf('!\xf9\x04\0\x0a\0\0\0,\0\0\0\0\x01\0\x01\0\0\x02\x02\x44\x01\0');

test.each([
  ['gif', [GIF, FRAME, FRAME, ';']],
  ['png', [PNG.slice(0, 33), bytesOf('\0\0\0\x08acTL\0\0\0\x02\0\0\0\0\0\0\0\0'), PNG.slice(33)]],
  ['webp', [bytesOf('RIFF\0\0\0\0WEBPVP8X\x0a\0\0\0\x02')]],
  ['avif', [bytesOf('\0\0\0\x14ftypavis\0\0\0\0avif')]],
])('a large %s animation is refused with the reason', async (type, parts) => {
  await expect(upload(createMemoryStorage(), 'a', `image/${type}`, padded(...parts))).rejects.toThrow(
    'animation',
  );
});

test('a small animation keeps its bytes, a large GIF that stands still is taken, and a huge file is refused', async () => {
  const storage = createMemoryStorage();
  const moving = new Blob([GIF, FRAME, FRAME, ';']);
  const { url } = await upload(storage, 'a.gif', 'image/gif', moving);
  expect(await (await fetch(url)).text()).toBe(await moving.text());
  expect(await upload(storage, 'b.gif', 'image/gif', padded(GIF, FRAME, ';'))).toMatchObject({ width: 1 });
  await expect(upload(storage, 'c.jpg', 'image/jpeg', new Uint8Array(51 * MB))).rejects.toThrow('50 MB');
  await expect(upload(storage, 'd.jpg', 'image/jpeg', padded())).rejects.toThrow('as a picture');
});
