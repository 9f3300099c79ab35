'use client';
import { useEffect, useState } from 'react';
import { messageOf } from '../../blocks/message-of.js';

interface Answer<T> {
  /** The last answer, which stands until the next comes. */
  value?: T;
  error?: string;
  isLoading: boolean;
  retry(): void;
}

/** Asks the host whenever `ask` is a new function. A reply to an earlier question is dropped. */
export function useAnswer<T>(ask: (() => T | PromiseLike<T>) | undefined): Answer<T> {
  const [attempt, setAttempt] = useState(0);
  const [reply, setReply] = useState<{ ask: unknown; attempt: number; value?: T; error?: string }>();

  useEffect(() => {
    if (!ask) return;
    let isWanted = true;
    // A mount that StrictMode undoes at once asks nothing.
    Promise.resolve()
      .then(() => (isWanted ? ask() : undefined))
      .then(
        (value) => isWanted && setReply({ ask, attempt, value }),
        (error: unknown) => isWanted && setReply({ ask, attempt, error: messageOf(error) }),
      );
    return () => void (isWanted = false);
  }, [ask, attempt]);

  const isCurrent = reply?.ask === ask && reply?.attempt === attempt;
  return {
    value: ask && reply?.value,
    error: isCurrent ? reply?.error : undefined,
    isLoading: Boolean(ask) && !isCurrent,
    retry: () => setAttempt(attempt + 1),
  };
}
