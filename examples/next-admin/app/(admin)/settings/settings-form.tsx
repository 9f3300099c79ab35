'use client';
import { Button, Notice } from 'quoin';
import { useActionState, type ReactNode } from 'react';
import { useMessage } from '../messages';
import { saveSettings } from './actions';

/** The fields come from a Server Component, and submit by `name`. */
export function SettingsForm({ children }: { children: ReactNode }) {
  const showMessage = useMessage();
  const [error, action, isPending] = useActionState(async (_error: string | undefined, data: FormData) => {
    const fault = await saveSettings(data);
    if (!fault) showMessage('Settings saved.');
    return fault;
  }, undefined);
  return (
    <form action={action} className="grid max-w-3xl grid-cols-1 gap-4">
      {children}
      {error && !isPending && <Notice status="error">{error}</Notice>}
      <Button type="submit" variant="primary" isBusy={isPending} className="justify-self-start">
        Save settings
      </Button>
    </form>
  );
}
