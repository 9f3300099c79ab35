// Only as the value of an attribute, of JSON or of `url()`, and not a part of one.
const INLINE_FILE =
  /(?<=[=:] ?["']|url\(["']?)data:((?:image|audio|video)\/[a-z\d.-]+|text\/vtt);base64,([A-Za-z\d+/]+={0,2})(?=["')])/g;

export interface InlineFile {
  url: string;
  mimeType: string;
  base64: string;
}

/** Puts whatever `replace` gives in the place of each `data:` URL that is a file a library could keep. */
export function replaceInlineFiles(markup: string, replace: (file: InlineFile) => string): string {
  return markup.replace(INLINE_FILE, (url, mimeType: string, base64: string) =>
    replace({ url, mimeType, base64 }),
  );
}

/** The file that an address is, if it is one. */
export function readInlineFile(url: string): InlineFile | undefined {
  let found: InlineFile | undefined;
  if (url.startsWith('data:')) replaceInlineFiles(`="${url}"`, (file) => ((found = file), ''));
  return found?.url === url ? found : undefined;
}

export function toFile({ base64, mimeType }: InlineFile, name: string): File {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  return new File([bytes], `${name}.${extensionOf(mimeType)}`, { type: mimeType });
}

/** The usual ending of a file's name, by which blocks tell a video from a picture. */
export function extensionOf(mimeType: string): string {
  const special: Record<string, string> = {
    'image/jpeg': 'jpg',
    'audio/mpeg': 'mp3',
    'audio/mp4': 'm4a',
    'audio/webm': 'weba',
    'video/ogg': 'ogv',
    'video/quicktime': 'mov',
  };
  return special[mimeType] ?? mimeType.replace(/^.*\/(x-)?/, '');
}
