import { Toast } from '@base-ui/react/toast';
import { X } from 'lucide-react';
import { SnackbarList } from 'quoin';
import { Toast as RadixToast } from 'radix-ui';
import { useState } from 'react';
import * as Aria from 'react-aria-components';

const Add = ({ onClick }) => <button onClick={onClick}>Add</button>;

function useMessages() {
  const [ids, setIds] = useState([]);
  return [ids, () => setIds([...ids, String(ids.length)])];
}

export function Quoin() {
  const [ids, add] = useMessages();
  return (
    <>
      <Add onClick={add} />
      <SnackbarList notices={ids.map((id) => ({ id, content: <b>Saved</b>, explicitDismiss: true }))} />
    </>
  );
}

export function ReactAria() {
  const [queue] = useState(() => new Aria.UNSTABLE_ToastQueue({ maxVisibleToasts: 5 }));
  return (
    <>
      <Add onClick={() => queue.add('Saved')} />
      <Aria.UNSTABLE_ToastRegion queue={queue} className="toasts">
        {({ toast }) => (
          <Aria.UNSTABLE_Toast toast={toast} className="toast">
            <Aria.UNSTABLE_ToastContent>
              <Aria.Text slot="title">
                <b>{toast.content}</b>
              </Aria.Text>
            </Aria.UNSTABLE_ToastContent>
            <Aria.Button slot="close" className="small">
              <X />
            </Aria.Button>
          </Aria.UNSTABLE_Toast>
        )}
      </Aria.UNSTABLE_ToastRegion>
    </>
  );
}

function BaseToasts() {
  const { toasts, add } = Toast.useToastManager();
  return (
    <>
      <Add onClick={() => add({ title: <b>Saved</b> })} />
      <Toast.Viewport className="toasts">
        {toasts.map((toast) => (
          <Toast.Root key={toast.id} toast={toast} className="toast">
            <Toast.Title render={<span />} />
            <Toast.Close aria-label="Close" className="small">
              <X />
            </Toast.Close>
          </Toast.Root>
        ))}
      </Toast.Viewport>
    </>
  );
}

export const BaseUi = () => (
  <Toast.Provider limit={5} timeout={0}>
    <BaseToasts />
  </Toast.Provider>
);

export function Radix() {
  const [ids, add] = useMessages();
  return (
    <RadixToast.Provider duration={Infinity}>
      <Add onClick={add} />
      {ids.map((id) => (
        <RadixToast.Root key={id} className="toast">
          <RadixToast.Title>
            <b>Saved</b>
          </RadixToast.Title>
          <RadixToast.Close aria-label="Close" className="small">
            <X />
          </RadixToast.Close>
        </RadixToast.Root>
      ))}
      <RadixToast.Viewport className="toasts" />
    </RadixToast.Provider>
  );
}

export const scenarios = [
  async ({ page, mount, measure, press, count }) => {
    await mount();
    await page.focus('button');
    await measure(
      'Show 5 toasts',
      () => press('Enter', 5),
      () => count('b'),
      5,
    );
  },
];
