'use client';
import { Button, TextControl } from 'quoin';
import { useActionState } from 'react';
import { signIn } from './actions';

export function LoginForm() {
  const [{ email, error }, action, isPending] = useActionState(signIn, { email: '' });
  return (
    <form action={action} className="grid gap-4">
      <TextControl
        label="Email"
        name="email"
        type="email"
        autoComplete="username"
        defaultValue={email}
        required
      />
      <TextControl
        label="Password"
        name="password"
        type="password"
        autoComplete="current-password"
        error={isPending ? undefined : error}
        required
      />
      <Button type="submit" variant="primary" isBusy={isPending} className="mt-2 justify-center">
        Sign in
      </Button>
    </form>
  );
}
