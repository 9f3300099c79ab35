import { Avatar as BaseAvatar } from '@base-ui/react/avatar';
import { Avatar } from 'quoin';
import { Avatar as RadixAvatar } from 'radix-ui';
import { names } from '../names.js';

const PICTURE = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>`;
const ALL = names('Person', 500);

export const Quoin = () => ALL.map((name) => <Avatar key={name} name={name} initials="P" src={PICTURE} />);

export const BaseUi = () =>
  ALL.map((name) => (
    <BaseAvatar.Root key={name} className="avatar">
      <BaseAvatar.Image src={PICTURE} alt={name} />
      <BaseAvatar.Fallback>P</BaseAvatar.Fallback>
    </BaseAvatar.Root>
  ));

export const Radix = () =>
  ALL.map((name) => (
    <RadixAvatar.Root key={name} className="avatar">
      <RadixAvatar.Image src={PICTURE} alt={name} />
      <RadixAvatar.Fallback>P</RadixAvatar.Fallback>
    </RadixAvatar.Root>
  ));

export const scenarios = [({ measureMount }) => measureMount('Mount 500 avatars', 'img', 500)];
