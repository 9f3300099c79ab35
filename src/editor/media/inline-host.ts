import { isSafeMediaUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { fitFile } from '../../storage/fit-file.js';
import type { MediaHost, UploadOptions } from '../../storage/index.js';
import { typeOfFile } from './file-type.js';

function readAsUrl(blob: Blob, { signal, onProgress }: UploadOptions): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    signal.addEventListener('abort', () => reader.abort());
    reader.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = reader.onabort = () => reject(new Error(__('It could not be read.', 'quoin')));
    reader.readAsDataURL(blob);
  });
}

/** Also finds a file that is a picture only by its name. */
function measurePicture(url: string): Promise<{ width: number; height: number }> {
  return new Promise((resolve, reject) => {
    const picture = new Image();
    picture.onload = () => resolve({ width: picture.naturalWidth, height: picture.naturalHeight });
    picture.onerror = () => reject(new Error(__('It could not be read as a picture.', 'quoin')));
    picture.src = url;
  });
}

/** The host of an editor that was given none. It keeps a small file in the post, as a `data:` URL. */
export const inlineHost: MediaHost = {
  async upload(file, options) {
    const mimeType = typeOfFile(file);
    // What publishing would take out again is not worth keeping.
    if (!isSafeMediaUrl(`data:${mimeType};base64,`))
      throw new Error(__('This kind of file cannot be kept in the post. Give its address instead.', 'quoin'));
    const fitted = await fitFile(file.slice(0, file.size, mimeType), options.signal);
    const url = await readAsUrl(fitted, options);
    return {
      url,
      mimeType: fitted.type,
      title: file.name,
      ...(mimeType.startsWith('image/') && (await measurePicture(url))),
    };
  },
};
