import { Drawer as BaseDrawer } from '@base-ui/react/drawer';
import { X } from 'lucide-react';
import { Button, Drawer } from 'quoin';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';
import { mountAndOpen } from '../layers.js';

const ALL = names('Drawer', 200);

export const Quoin = () =>
  ALL.map((name) => (
    <Drawer key={name} title={name} trigger={<Button>{name}</Button>}>
      <p>Details</p>
    </Drawer>
  ));

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.SheetTrigger key={name}>
      <Aria.Button className="button">{name}</Aria.Button>
      <Aria.SheetOverlay position="end">
        <Aria.SheetBackdrop className="backdrop" />
        <Aria.Sheet className="sheet">
          <Aria.SheetContent>
            <header>
              <Aria.Heading slot="title">{name}</Aria.Heading>
              <Aria.Button slot="close" aria-label="Close" className="small">
                <X />
              </Aria.Button>
            </header>
            <p>Details</p>
          </Aria.SheetContent>
        </Aria.Sheet>
      </Aria.SheetOverlay>
    </Aria.SheetTrigger>
  ));

export const BaseUi = () =>
  ALL.map((name) => (
    <BaseDrawer.Root key={name} swipeDirection="right">
      <BaseDrawer.Trigger className="button">{name}</BaseDrawer.Trigger>
      <BaseDrawer.Portal>
        <BaseDrawer.Backdrop className="backdrop" />
        <BaseDrawer.Viewport className="edge">
          <BaseDrawer.Popup className="sheet">
            <header>
              <BaseDrawer.Title>{name}</BaseDrawer.Title>
              <BaseDrawer.Close aria-label="Close" className="small">
                <X />
              </BaseDrawer.Close>
            </header>
            <p>Details</p>
          </BaseDrawer.Popup>
        </BaseDrawer.Viewport>
      </BaseDrawer.Portal>
    </BaseDrawer.Root>
  ));

export const scenarios = [(driver) => mountAndOpen(driver, 'drawers')];
