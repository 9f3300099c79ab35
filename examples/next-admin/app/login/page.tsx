import { Card, CardBody, CardFooter } from 'quoin';
import { DEMO_PASSWORD, EMAIL } from '@/lib/session';
import { Brand } from '../brand';
import { LoginForm } from './login-form';

export const metadata = { title: 'Sign in' };

export default function LoginPage() {
  return (
    <main className="mx-auto grid min-h-dvh max-w-sm grid-cols-1 content-center gap-6 p-4">
      <Brand />
      <Card size="large">
        <CardBody>
          <h1 className="mb-5 text-xl font-semibold tracking-tight">Sign in</h1>
          <LoginForm />
        </CardBody>
        {DEMO_PASSWORD && (
          <CardFooter isShady>
            <p className="text-quoin-text-muted">
              This is a demo. Use <strong>{EMAIL}</strong> and <strong>{DEMO_PASSWORD}</strong>.
            </p>
          </CardFooter>
        )}
      </Card>
    </main>
  );
}
