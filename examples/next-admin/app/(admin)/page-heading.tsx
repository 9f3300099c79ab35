import { Breadcrumbs, type BreadcrumbItem } from 'quoin';
import type { ReactNode } from 'react';

interface Props {
  title: string;
  trail?: BreadcrumbItem[];
  children?: ReactNode;
}

export const PageHeading = ({ title, trail, children }: Props) => (
  <div className="flex flex-wrap items-end justify-between gap-4">
    <div className="grid min-w-0 gap-1">
      {trail && <Breadcrumbs items={[...trail, { label: title }]} />}
      <h1 className="text-2xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
    </div>
    <div className="flex gap-2">{children}</div>
  </div>
);
