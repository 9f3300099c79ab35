import { __, sprintf } from '../../i18n/index.js';

const MAX_MEGABYTES = 2;

/** A picture file as a `data:` URL, which lasts in the post with no server. Rejects with a message for the user. */
export async function readPicture(file: File): Promise<string> {
  if (!file.type.startsWith('image/')) {
    // translators: %s is the name of a file.
    throw new Error(sprintf(__('%s is not a picture.', 'quoin'), file.name));
  }
  if (file.size > MAX_MEGABYTES * 1024 * 1024) {
    // translators: 1 is the name of a file, and 2 a number of megabytes.
    const message = __(
      '%1$s is larger than %2$d MB. Choose a smaller picture, or give its address.',
      'quoin',
    );
    throw new Error(sprintf(message, file.name, MAX_MEGABYTES));
  }
  try {
    const url = await new Promise<string>((resolve, reject) => {
      const reader = new FileReader();
      reader.onload = () => resolve(String(reader.result));
      reader.onerror = reject;
      reader.readAsDataURL(file);
    });
    await Object.assign(new Image(), { src: url }).decode();
    return url;
  } catch (cause) {
    // translators: %s is the name of a file.
    throw new Error(sprintf(__('%s could not be read as a picture.', 'quoin'), file.name), { cause });
  }
}
