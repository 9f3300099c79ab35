/** The language tag that a text names, if the runtime has formats for it. */
export function toLanguageTag(text: string): string | undefined {
  // Servers often write their own form, `pt_BR`, and some add a suffix that makes it no language tag.
  const parts = text.trim().split(/[-_.@]/);
  for (const tag of [parts.join('-'), parts.slice(0, 2).join('-')]) {
    try {
      const [known] = Intl.NumberFormat.supportedLocalesOf(tag);
      if (known) return known;
    } catch {
      // It is no language tag.
    }
  }
}
