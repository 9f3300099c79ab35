'use client';
import { FileText, LayoutDashboard, Settings } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { Button } from 'quoin';

const pages = [
  { href: '/', name: 'Overview', icon: LayoutDashboard },
  { href: '/posts', name: 'Posts', icon: FileText },
  { href: '/settings', name: 'Settings', icon: Settings },
];

export function Navigation() {
  const section = `/${usePathname().split('/')[1]}`;
  return (
    <nav aria-label="Main" className="grid gap-1">
      {pages.map(({ href, name, icon }) => (
        <Button
          key={href}
          href={href}
          icon={icon}
          variant="tertiary"
          aria-current={href === section ? 'page' : undefined}
          className="justify-start gap-3 aria-[current]:bg-quoin-accent-soft aria-[current]:text-quoin-accent-text"
        >
          {name}
        </Button>
      ))}
    </nav>
  );
}
