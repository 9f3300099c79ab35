import { AlertDialog } from '@base-ui/react/alert-dialog';
import { Button, ConfirmDialog } from 'quoin';
import { AlertDialog as RadixDialog } from 'radix-ui';
import { useState } from 'react';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';
import { mountAndOpen } from '../layers.js';

function Question({ name }) {
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>{name}</Button>
      <ConfirmDialog isOpen={isOpen} title={name} onConfirm={close} onCancel={close}>
        <p>Are you sure?</p>
      </ConfirmDialog>
    </>
  );
}

const ALL = names('Question', 200);

export const Quoin = () => ALL.map((name) => <Question key={name} name={name} />);

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.DialogTrigger key={name}>
      <Aria.Button className="button">{name}</Aria.Button>
      <Aria.ModalOverlay className="backdrop">
        <Aria.Modal className="dialog">
          <Aria.Dialog role="alertdialog">
            <Aria.Heading slot="title">{name}</Aria.Heading>
            <p>Are you sure?</p>
            <Aria.Button slot="close" className="button">
              Cancel
            </Aria.Button>
            <Aria.Button slot="close" className="button">
              OK
            </Aria.Button>
          </Aria.Dialog>
        </Aria.Modal>
      </Aria.ModalOverlay>
    </Aria.DialogTrigger>
  ));

export const BaseUi = () =>
  ALL.map((name) => (
    <AlertDialog.Root key={name}>
      <AlertDialog.Trigger className="button">{name}</AlertDialog.Trigger>
      <AlertDialog.Portal>
        <AlertDialog.Backdrop className="backdrop" />
        <AlertDialog.Popup className="dialog">
          <AlertDialog.Title>{name}</AlertDialog.Title>
          <AlertDialog.Description>Are you sure?</AlertDialog.Description>
          <AlertDialog.Close className="button">Cancel</AlertDialog.Close>
          <AlertDialog.Close className="button">OK</AlertDialog.Close>
        </AlertDialog.Popup>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  ));

export const Radix = () =>
  ALL.map((name) => (
    <RadixDialog.Root key={name}>
      <RadixDialog.Trigger className="button">{name}</RadixDialog.Trigger>
      <RadixDialog.Portal>
        <RadixDialog.Overlay className="backdrop" />
        <RadixDialog.Content className="dialog">
          <RadixDialog.Title>{name}</RadixDialog.Title>
          <RadixDialog.Description>Are you sure?</RadixDialog.Description>
          <RadixDialog.Cancel className="button">Cancel</RadixDialog.Cancel>
          <RadixDialog.Action className="button">OK</RadixDialog.Action>
        </RadixDialog.Content>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  ));

export const scenarios = [(driver) => mountAndOpen(driver, 'alert dialogs')];
