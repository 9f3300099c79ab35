const NOTHING =
  /\s+|&(?:nbsp|#160|#xa0);|<\/?(?:p|br|h[1-6]|ul|ol|li|blockquote|span|strong|em|b|i)(?:[\s/][^<>]*)?>|<!--\s+\/?wp:(?:core\/)?(?:paragraph|heading|list|list-item|quote)\s[^>]*>/iy;

/** Whether HTML or block markup holds nothing but white space and empty paragraphs, headings, lists and quotes. */
export function isBlankHtml(html: string | null | undefined): boolean {
  const text = html ?? '';
  NOTHING.lastIndex = 0;
  while (NOTHING.lastIndex < text.length) if (!NOTHING.test(text)) return false;
  return true;
}
