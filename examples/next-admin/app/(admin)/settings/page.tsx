import {
  Card,
  CardBody,
  CardHeader,
  ColorPalette,
  NumberControl,
  SelectControl,
  SortableList,
  TextControl,
} from 'quoin';
import type { ReactNode } from 'react';
import { STATUSES } from '@/lib/content';
import { getLocale, LOCALES } from '@/lib/locales';
import { requireSession } from '@/lib/session';
import { store } from '@/lib/store';
import { PageHeading } from '../page-heading';
import { SettingsForm } from './settings-form';

export const metadata = { title: 'Settings' };

const accents = [
  { name: 'Viridian', color: '#0f6b5c' },
  { name: 'Ultramarine', color: '#2b50c8' },
  { name: 'Violet', color: '#6d3bb8' },
  { name: 'Vermilion', color: '#c2410c' },
];

const Section = ({ title, children }: { title: string; children: ReactNode }) => (
  <Card as="section">
    <CardHeader>
      <h2 className="font-semibold">{title}</h2>
    </CardHeader>
    <CardBody className="grid grid-cols-1 items-start gap-5 sm:grid-cols-2">{children}</CardBody>
  </Card>
);

export default async function SettingsPage() {
  await requireSession();
  const { title, accent, pageSize, overview } = store.settings;
  return (
    <>
      <PageHeading title="Settings" />
      <SettingsForm>
        <Section title="Site">
          <TextControl label="Name" name="title" defaultValue={title} required />
          <ColorPalette
            label="Accent"
            name="accent"
            colors={accents}
            defaultValue={accent}
            clearable={false}
            required
          />
        </Section>
        <Section title="This admin">
          <SelectControl
            label="Locale"
            name="locale"
            help="For dates, numbers and the controls’ own words."
            defaultValue={await getLocale()}
            options={Object.entries(LOCALES).map(([value, { name }]) => ({ value, label: name }))}
          />
          <NumberControl
            label="Posts on a page"
            name="pageSize"
            defaultValue={pageSize}
            min={5}
            max={100}
            requireStep
            required
          />
        </Section>
        <Section title="Order of the overview">
          <SortableList
            label="Order of the overview"
            name="overview"
            className="sm:col-span-2"
            defaultValue={overview.map((id) => ({ id, label: STATUSES[id].name }))}
          />
        </Section>
      </SettingsForm>
    </>
  );
}
