const VERSION = 1;

/**
 * Remembers which post is open, and the name and encoding of the file that each came from. With no `name`, or where
 * `localStorage` is refused or holds a later version, it remembers only for as long as the page lasts.
 */
export function createFileNotes(name) {
  const key = `quoin-files:${name}`;
  let notes = { version: VERSION, openId: 1, files: {} };

  /** Says whether they may be written. Another tab may have added to them. */
  function read() {
    try {
      const stored = name && JSON.parse(localStorage.getItem(key));
      if (stored?.version === VERSION) notes = { ...stored, files: { ...notes.files, ...stored.files } };
      return Boolean(name) && !(stored?.version > VERSION);
    } catch {
      return false;
    }
  }

  read();
  return {
    firstId: notes.openId,
    fileOf: (id) => (read(), notes.files[id] ?? { name: 'post.html', encoding: 'utf-8' }),
    noteOpen(id, file) {
      const mayWrite = read();
      notes = { ...notes, openId: id, files: { ...notes.files, ...(file && { [id]: file }) } };
      try {
        if (mayWrite) localStorage.setItem(key, JSON.stringify(notes));
      } catch {
        // The posts themselves are in the storage.
      }
    },
  };
}
