'use client';
import type { FieldFormProps } from './use-field.js';
import { LinkForm } from './link-form.js';
import { ObjectForm } from './object-form.js';

export function FieldForm({ field, form }: FieldFormProps) {
  return form === 'link' ? <LinkForm field={field} /> : <ObjectForm field={field} {...form} />;
}
