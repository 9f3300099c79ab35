import { StorageError } from '../storage.js';
import { cutOff, redirected, timedOut, unreachable } from './errors.js';
import type { RawReply } from './reply.js';

export interface Outgoing {
  url: URL;
  headers: Record<string, string>;
  credentials: RequestCredentials;
  /** Makes it a POST. Many servers let only GET and POST through, and WordPress needs no more. */
  body?: string | Blob;
  signal?: AbortSignal;
  /** For a `Blob`. In a browser, the caller must first have learnt that the address does not redirect. */
  onProgress?(fraction: number): void;
}

const CHUNK = 256 * 1024;

function streamOf(blob: Blob, onProgress: (fraction: number) => void): ReadableStream<Uint8Array> {
  let sent = 0;
  return new ReadableStream({
    async pull(stream) {
      onProgress(sent / blob.size);
      if (sent === blob.size) return stream.close();
      const chunk = new Uint8Array(await blob.slice(sent, sent + CHUNK).arrayBuffer());
      sent += chunk.length;
      stream.enqueue(chunk);
    },
  });
}

async function byFetch({ url, headers, credentials, body, signal, onProgress }: Outgoing): Promise<RawReply> {
  const method = body === undefined ? 'GET' : 'POST';
  // Only Node gets here with progress to report. PHP may drop a body whose length it is not told.
  const content =
    onProgress && body instanceof Blob
      ? {
          body: streamOf(body, onProgress),
          duplex: 'half',
          headers: { ...headers, 'Content-Length': String(body.size) },
        }
      : { body, headers };
  const response = await fetch(url, {
    ...content,
    method,
    credentials,
    signal,
    redirect: 'manual',
    cache: 'no-store',
  });
  if (response.type === 'opaqueredirect' || (response.status >= 300 && response.status < 400)) {
    await response.body?.cancel();
    throw redirected();
  }
  const header = (name: string) => response.headers.get(name) ?? undefined;
  return { status: response.status, header, text: await response.text() };
}

/** A browser's `fetch` cannot tell how much of a body has gone. */
function byXhr({ url, headers, credentials, body, signal, onProgress }: Outgoing): Promise<RawReply> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.withCredentials = credentials === 'include';
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => total && onProgress?.(loaded / total);
    request.onerror = request.onabort = () => reject(cutOff());
    request.onload = () => {
      if (request.responseURL !== url.href) return reject(redirected());
      // Asking by name for a header that CORS hides logs an error.
      const lines = request.getAllResponseHeaders().split('\r\n');
      const header = (name: string) =>
        lines.find((line) => line.startsWith(`${name.toLowerCase()}: `))?.slice(name.length + 2);
      resolve({ status: request.status, header, text: request.responseText });
    };
    signal?.addEventListener('abort', () => request.abort());
    request.send(body);
  });
}

/** Makes one request. It is given up after `timeout` milliseconds, which start again whenever an upload moves. */
export async function transmit(outgoing: Outgoing, timeout: number): Promise<RawReply> {
  const { signal, onProgress } = outgoing;
  signal?.throwIfAborted();
  const stopper = new AbortController();
  const stop = () => stopper.abort();
  signal?.addEventListener('abort', stop);
  let timer = setTimeout(stop, timeout);
  let isOver = false;
  function report(fraction: number) {
    if (isOver) return;
    clearTimeout(timer);
    // Once it has a picture, WordPress makes each of its sizes before it answers.
    timer = setTimeout(stop, fraction < 1 ? timeout : 5 * timeout);
    onProgress?.(fraction);
  }

  try {
    const send = onProgress && typeof XMLHttpRequest === 'function' ? byXhr : byFetch;
    return await send({ ...outgoing, signal: stopper.signal, onProgress: onProgress && report });
  } catch (error) {
    signal?.throwIfAborted();
    if (stopper.signal.aborted) throw timedOut();
    if (error instanceof StorageError) throw error;
    // The platform's error is not kept as a cause, since it may lead to the request and its headers.
    throw outgoing.body instanceof Blob ? cutOff() : unreachable();
  } finally {
    isOver = true;
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}
