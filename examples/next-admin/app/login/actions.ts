'use server';
import { redirect } from 'next/navigation';
import { endSession, startSession } from '@/lib/session';

export interface SignInState {
  email: string;
  error?: string;
}

export async function signIn(_state: SignInState, data: FormData): Promise<SignInState> {
  const email = String(data.get('email'));
  if (await startSession(email, String(data.get('password')))) redirect('/');
  return { email, error: 'That email and password do not match.' };
}

export async function signOut() {
  await endSession();
  redirect('/login');
}
