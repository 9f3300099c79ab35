import { Dialog } from '@base-ui/react/dialog';
import { X } from 'lucide-react';
import { Button, Modal } from 'quoin';
import { Dialog as RadixDialog } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';
import { mountAndOpen } from '../layers.js';

const ALL = names('Dialog', 200);

export const Quoin = () =>
  ALL.map((name) => (
    <Modal key={name} title={name} trigger={<Button>{name}</Button>}>
      <p>Details</p>
    </Modal>
  ));

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.DialogTrigger key={name}>
      <Aria.Button className="button">{name}</Aria.Button>
      <Aria.ModalOverlay isDismissable className="backdrop">
        <Aria.Modal className="dialog">
          <Aria.Dialog>
            <header>
              <Aria.Heading slot="title">{name}</Aria.Heading>
              <Aria.Button slot="close" aria-label="Close" className="small">
                <X />
              </Aria.Button>
            </header>
            <p>Details</p>
          </Aria.Dialog>
        </Aria.Modal>
      </Aria.ModalOverlay>
    </Aria.DialogTrigger>
  ));

export const BaseUi = () =>
  ALL.map((name) => (
    <Dialog.Root key={name}>
      <Dialog.Trigger className="button">{name}</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Backdrop className="backdrop" />
        <Dialog.Popup className="dialog">
          <header>
            <Dialog.Title>{name}</Dialog.Title>
            <Dialog.Close aria-label="Close" className="small">
              <X />
            </Dialog.Close>
          </header>
          <p>Details</p>
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  ));

export const Radix = () =>
  ALL.map((name) => (
    <RadixDialog.Root key={name}>
      <RadixDialog.Trigger className="button">{name}</RadixDialog.Trigger>
      <RadixDialog.Portal>
        <RadixDialog.Overlay className="backdrop" />
        <RadixDialog.Content className="dialog">
          <header>
            <RadixDialog.Title>{name}</RadixDialog.Title>
            <RadixDialog.Close aria-label="Close" className="small">
              <X />
            </RadixDialog.Close>
          </header>
          <p>Details</p>
        </RadixDialog.Content>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  ));

export const scenarios = [(driver) => mountAndOpen(driver, 'dialogs')];
