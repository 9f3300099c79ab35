import { LogOut, Menu } from 'lucide-react';
import { Avatar, Button, Drawer, Separator, Tooltip } from 'quoin';
import { Brand } from '../brand';
import { signOut } from '../login/actions';
import { Messages } from './messages';
import { Navigation } from './navigation';

const Account = () => (
  <form action={signOut} className="flex items-center gap-2">
    <Avatar name="Editor" isDecorative />
    <span className="min-w-0 flex-1 font-medium">Editor</span>
    <Tooltip text="Sign out" placement="top">
      <Button type="submit" icon={<LogOut />} aria-label="Sign out" showTooltip={false} />
    </Tooltip>
  </form>
);

export default function AdminLayout({ children }: LayoutProps<'/'>) {
  return (
    <div className="min-h-dvh md:grid md:grid-cols-[15.5rem_minmax(0,1fr)]">
      <header className="flex items-center gap-4 border-quoin-border bg-quoin-surface p-4 max-md:justify-between max-md:border-b md:sticky md:top-0 md:h-dvh md:flex-col md:items-stretch md:gap-6 md:border-e">
        <Brand />
        <div className="hidden flex-1 flex-col gap-4 md:flex">
          <Navigation />
          <Separator className="mt-auto" />
          <Account />
        </div>
        <Drawer
          title="Menu"
          side="end"
          size="small"
          trigger={<Button icon={<Menu />} label="Menu" className="md:hidden" />}
          footer={<Account />}
          shouldCloseOnLink
        >
          <Navigation />
        </Drawer>
      </header>
      <main className="mx-auto grid w-full max-w-7xl grid-cols-1 content-start gap-6 p-4 md:p-8">
        <Messages>{children}</Messages>
      </main>
    </div>
  );
}
