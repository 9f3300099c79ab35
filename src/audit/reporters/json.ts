import type { Report } from '../report.js';
import { jsonText } from './escape.js';

export function formatJson({ version, pages, notes }: Report): string {
  return jsonText({ version, notes, pages: pages.map((page) => ({ ...page, picture: undefined })) });
}
