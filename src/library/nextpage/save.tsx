import { RichTextContent } from '../../rich-text/content.js';

export const save = () => <RichTextContent value="<!--nextpage-->" />;
