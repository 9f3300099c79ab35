import type { Report } from '../report.js';
import { jsonText } from './escape.js';

export function formatJson({ version, pages }: Report): string {
  return jsonText({ version, pages: pages.map((page) => ({ ...page, picture: undefined })) });
}
