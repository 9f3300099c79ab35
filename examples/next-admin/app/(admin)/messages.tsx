'use client';
import { SnackbarList, type SnackbarListNotice } from 'quoin';
import { createContext, use, useCallback, useRef, useState, type ReactNode } from 'react';

const ShowMessage = createContext<(text: string) => void>(() => {});

export const useMessage = () => use(ShowMessage);

/** Shows messages that outlast a change of page. */
export function Messages({ children }: { children: ReactNode }) {
  const [notices, setNotices] = useState<SnackbarListNotice[]>([]);
  const count = useRef(0);
  const show = useCallback((content: string) => {
    const id = String(count.current++);
    setNotices((all) => [...all, { id, content }]);
  }, []);
  return (
    <ShowMessage value={show}>
      {children}
      <SnackbarList
        notices={notices}
        onRemove={(id) => setNotices((all) => all.filter((one) => one.id !== id))}
      />
    </ShowMessage>
  );
}
