import { AlignLeft } from 'lucide-react';
import { store } from '@/lib/store';

export const Brand = () => (
  <p className="flex min-w-0 items-center gap-2.5 text-lg font-semibold tracking-tight">
    <span className="grid size-8 flex-none place-items-center rounded-lg bg-quoin-accent text-quoin-on-accent">
      <AlignLeft aria-hidden size={18} />
    </span>
    <span className="truncate">{store.settings.title}</span>
  </p>
);
