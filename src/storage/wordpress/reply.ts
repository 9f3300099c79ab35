import { asFields, asText } from './values.js';

export interface RawReply {
  status: number;
  header(name: string): string | undefined;
  text: string;
}

export interface Reply extends Omit<RawReply, 'text'> {
  /** `undefined` if there was no JSON. */
  body: unknown;
  /** WordPress's name for the error, if this is one. */
  code?: string;
  /** Its words for it, in HTML. */
  message?: string;
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Where the object or list that opens at `start` ends, if it does. */
function endOfValue(text: string, start: number): number | undefined {
  let depth = 0;
  let isInString = false;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === '"') isInString = !isInString;
    else if (isInString) index += character === '\\' ? 1 : 0;
    else if (character === '{' || character === '[') depth++;
    else if ((character === '}' || character === ']') && --depth === 0) return index + 1;
  }
  return undefined;
}

/** The JSON among PHP's warnings and other stray output. In a web page, only JSON at the very end counts. */
function findJson(text: string, isDeclared: boolean): unknown {
  const opening = /\{\s*["}]|\[\s*[{\]]/g;
  let longest = '';
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const end = endOfValue(text, match.index);
    // A reply that was cut short has whole values inside it, which must not pass for the reply.
    if (end === undefined) return undefined;
    if ((isDeclared || end === text.length) && end - match.index > longest.length)
      longest = text.slice(match.index, end);
    opening.lastIndex = end;
  }
  return parse(longest);
}

/** With `_envelope`, the status and headers are in the body, where a page of another origin can read them. */
function openEnvelope(reply: Reply): Reply {
  const { status, headers, body } = asFields(reply.body);
  if (typeof status !== 'number' || !headers) return reply;
  const inner = new Map(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), String(value)]));
  return { status, body, header: (name) => inner.get(name.toLowerCase()) ?? reply.header(name) };
}

export function readReply({ status, header, text }: RawReply): Reply {
  // A byte order mark counts as white space here.
  const trimmed = text.trim();
  const body = parse(trimmed) ?? findJson(trimmed, /json/i.test(header('Content-Type') ?? ''));
  const reply = openEnvelope({ status, header, body });
  const { code, message, data } = asFields(reply.body);
  if (typeof code !== 'string' || message === undefined) return reply;
  // Once PHP has printed a warning it can set no status, so an error may come as a 200.
  const meant = reply.status >= 400 ? reply.status : Number(asFields(data).status) || 500;
  return { ...reply, status: meant, code, message: asText(message) };
}
