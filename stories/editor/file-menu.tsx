import { BookOpen, ChevronDown, Download, FolderOpen } from 'lucide-react';
import { useRef, useState } from 'react';
import { encodeMarkup } from 'quoin/blocks';
import { useDispatch, useSelect } from 'quoin/editor';
import { DropdownMenu, Icon, MenuGroup, MenuItem, MenuRadioGroup, MenuRadioItem, speak } from 'quoin';
import { importPost } from 'quoin/storage';

const titleOf = ({ title }) => title || 'Untitled';

/** A file opens as a post of its own, so it never takes the place of another, and the menu leads back to each. */
export function FileMenu({ storage, notes, sample, onOpen, onError }) {
  const editor = useSelect();
  const { exportPost, savePost } = useDispatch();
  const postId = useSelect((select) => select.getCurrentPostId());
  const isEmpty = useSelect((select) => select.getBlockCount() === 0);
  const [posts, setPosts] = useState([]);
  const picker = useRef(null);

  async function open(name, find) {
    try {
      if (editor.isEditedPostDirty() && !(await savePost()))
        throw new Error('The post that is open could not be saved first.');
      const { post, file } = await find();
      notes.noteOpen(post.id, file);
      onOpen(post.id);
      speak(`Opened ${name}.`);
    } catch ({ message }) {
      onError(`${name} was not opened. ${message}`);
    }
  }

  function openFile({ target }) {
    const [chosen] = target.files;
    target.value = '';
    if (!chosen) return;
    const { name } = chosen;
    open(name, async () => {
      const title = name.replace(/\.html?$/i, '');
      const bytes = new Uint8Array(await chosen.arrayBuffer());
      const { content, encoding } = await importPost(bytes, {
        storage,
        registry: editor.getRegistry(),
        title,
      });
      const post = await storage.create('post', { title, content });
      return { post, file: { name, encoding } };
    });
  }

  const openSample = () =>
    open('The sample post', async () => {
      const all = await storage.list('post');
      const untouched = all.find(({ content }) => content === sample.content);
      const title = `${sample.title} ${all.length + 1}`;
      return { post: untouched ?? (await storage.create('post', { ...sample, title })) };
    });

  async function download() {
    const { name, encoding } = notes.fileOf(postId);
    const bytes = encodeMarkup(await exportPost(), encoding);
    const href = URL.createObjectURL(new Blob([bytes], { type: 'text/html' }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  // Download must still be in reach when the storage is not.
  const listPosts = () => storage.list('post').then(setPosts, () => setPosts([]));

  const label = (
    <>
      <Icon icon={FolderOpen} className="file-editor__icon" />
      <span className="file-editor__text">File</span>
      <Icon icon={ChevronDown} size={14} className="file-editor__arrow" />
    </>
  );

  return (
    <>
      <DropdownMenu
        text="File"
        align="end"
        className="file-editor__menu"
        toggleProps={{ variant: 'tertiary', children: label }}
        onToggle={(willOpen) => willOpen && listPosts()}
      >
        <MenuGroup>
          <MenuItem icon={FolderOpen} onClick={() => picker.current.click()}>
            Open a file…
          </MenuItem>
          <MenuItem icon={Download} disabled={isEmpty} onClick={download}>
            Download
          </MenuItem>
          <MenuItem icon={BookOpen} onClick={openSample}>
            Open a fresh sample
          </MenuItem>
        </MenuGroup>
        {posts.length > 0 && (
          <MenuRadioGroup
            label="Your posts"
            value={String(postId)}
            onChange={(id) => {
              const post = posts.find((one) => String(one.id) === id);
              open(titleOf(post), () => ({ post }));
            }}
          >
            {posts.toReversed().map((post) => (
              <MenuRadioItem key={post.id} value={String(post.id)}>
                {titleOf(post)}
              </MenuRadioItem>
            ))}
          </MenuRadioGroup>
        )}
      </DropdownMenu>
      <input ref={picker} type="file" accept=".html,.htm,text/html" hidden onChange={openFile} />
    </>
  );
}
