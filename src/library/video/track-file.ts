import { messageOf } from '../../blocks/message-of.js';
import { __, sprintf } from '../../i18n/index.js';

const MAX_MEGABYTES = 10;

async function readText(file: File): Promise<string> {
  // On demand, since it brings chardet.
  const { decodeMarkup } = await import('../../blocks/decode.js');
  try {
    return decodeMarkup(new Uint8Array(await file.arrayBuffer())).text;
  } catch (cause) {
    // translators: 1 is the name of a file, and 2 a sentence that gives the reason.
    throw new Error(
      sprintf(__('%1$s is not a WebVTT file that can be read. %2$s', 'quoin'), file.name, messageOf(cause)),
      { cause },
    );
  }
}

/** A caption file as a browser needs it, which is WebVTT in UTF-8. Rejects with a message for the user. */
export async function toTrackFile(file: File): Promise<File> {
  if (file.size > MAX_MEGABYTES * 1024 * 1024) {
    // translators: 1 is the name of a file, and 2 a number of megabytes.
    throw new Error(
      sprintf(
        __('%1$s is larger than %2$d MB, which is too much for a track.', 'quoin'),
        file.name,
        MAX_MEGABYTES,
      ),
    );
  }
  const text = await readText(file);
  if (!/^\ufeff?WEBVTT(?:\s|$)/.test(text)) {
    // translators: %s is the name of a file.
    throw new Error(
      sprintf(
        __('%s is not a WebVTT file: it must be undamaged text whose first line is WEBVTT.', 'quoin'),
        file.name,
      ),
    );
  }
  return new File([text], file.name, { type: 'text/vtt' });
}
