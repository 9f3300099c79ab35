'use client';
import Link from 'next/link';
import { QuoinProvider, type QuoinProviderProps } from 'quoin';

// A Server Component cannot pass a component as a prop, so the link is given here.
export const Providers = (props: QuoinProviderProps) => <QuoinProvider linkComponent={Link} {...props} />;
