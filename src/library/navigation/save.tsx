import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';

/** All three blocks are rendered when the post is shown, and save only the blocks inside them. */
export const save = () => <InnerBlocksContent />;
