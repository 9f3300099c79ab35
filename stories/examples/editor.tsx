import { Editor } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import 'quoin/styles.css';
import 'quoin/editor.css';

registerCoreBlocks();

const post = `<!-- wp:heading -->
<h2 class="wp-block-heading">The first proof</h2>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p>Type / on an empty line to add any block of the library.</p>
<!-- /wp:paragraph -->`;

export default function Example() {
  return <Editor label="Post" defaultValue={post} onChange={(markup) => console.log(markup)} />;
}
