/** Where a page, its frames and its workers say that they held something back. */
export const HELD_CHANNEL = 'quoin-audit-held';

/** A request whose answer the page may be waiting for, or anything else that would have left the page. */
export type Held = 'request' | 'exit';

export interface Holding {
  isOn: boolean;
  /** Hears of it at once, in place of the channel. */
  onHeld?: (what: Held) => void;
  /** Hears that a new window was held back. */
  onOpen?: () => void;
  /** Puts everything back as it was. */
  remove(): void;
}

/** What `holdEffects` has set up in a window. */
export const holdingIn = (view: Window) =>
  Reflect.get(view, Symbol.for('quoin.audit.holding')) as Holding | undefined;

/**
 * Gets ready to hold back whatever would reach a server's data or leave the page. A held request is never
 * answered, since a refusal would make the page throw or show an error.
 *
 * It is sent as text to frames and workers, so it uses nothing from outside itself.
 */
export function holdEffects(channel: string): Holding {
  type Method = (this: never, ...args: never[]) => unknown;
  const key = Symbol.for('quoin.audit.holding');
  const realm = globalThis as typeof globalThis & { [key]?: Holding; navigation?: Navigation };
  const known = realm[key];
  if (known) return known;
  const listeners = new AbortController();
  const { signal } = listeners;
  const listen = EventTarget.prototype.addEventListener;
  const undoes: (() => void)[] = [];
  const holding: Holding = (realm[key] = {
    isOn: false,
    remove() {
      holding.isOn = false;
      listeners.abort();
      for (const undo of undoes.splice(0)) undo();
      if (realm[key] === holding) delete realm[key];
    },
  });

  let others: BroadcastChannel | undefined;
  function tell(what: Held) {
    if (holding.onHeld) holding.onHeld(what);
    else (others ??= new BroadcastChannel(channel)).postMessage(what);
  }

  /** While holding, a call that `applies` to gives `answer()` and does nothing. */
  function hold(
    owner: object | undefined,
    name: string,
    what: Held | null,
    answer: Method,
    applies?: Method,
  ) {
    const methods = owner as Record<string, Method> | undefined;
    if (typeof methods?.[name] !== 'function') return;
    const original = methods[name];
    const proxy = (methods[name] = new Proxy(original, {
      apply(method, self, args) {
        if (!holding.isOn || (applies && !Reflect.apply(applies, self, args)))
          return Reflect.apply(method, self, args);
        if (what) tell(what);
        return Reflect.apply(answer, self, args);
      },
    }));
    undoes.push(() => methods[name] === proxy && (methods[name] = original));
  }
  const nothing = () => undefined;
  const never = () => new Promise(nothing);
  const writes = (method = 'GET') => !/^(GET|HEAD|OPTIONS)$/i.test(method);

  hold(realm, 'fetch', 'request', never, (input: Partial<Request>, init?: RequestInit) =>
    writes(init?.method ?? input?.method),
  );
  const requests = realm.XMLHttpRequest?.prototype;
  const writing = new WeakSet<XMLHttpRequest>();
  hold(requests, 'open', null, nothing, function (this: XMLHttpRequest, method: string) {
    writing[writes(method) ? 'add' : 'delete'](this);
  });
  hold(requests, 'send', 'request', nothing, function (this: XMLHttpRequest) {
    return writing.has(this);
  });
  // Storybook's and Vite's development servers talk to the page all the time.
  hold(realm.WebSocket?.prototype, 'send', 'request', nothing, function (this: WebSocket) {
    return !this.url.includes('/storybook-server-channel') && this.protocol !== 'vite-hmr';
  });
  hold(realm.RTCDataChannel?.prototype, 'send', 'request', nothing);
  if (!realm.document) return holding;

  // The driver cannot reach into a shared worker, so nothing is said to one.
  const sharedPorts = new WeakSet<MessagePort>();
  const port = Object.getOwnPropertyDescriptor(realm.SharedWorker?.prototype ?? {}, 'port');
  if (port) undoes.push(() => Object.defineProperty(SharedWorker.prototype, 'port', port));
  if (port)
    Object.defineProperty(SharedWorker.prototype, 'port', {
      get() {
        const value = port.get?.call(this) as MessagePort;
        sharedPorts.add(value);
        return value;
      },
    });
  hold(MessagePort.prototype, 'postMessage', 'request', nothing, function (this: MessagePort) {
    return sharedPorts.has(this);
  });

  // Nothing waits for these, and analytics send them at every turn.
  hold(Navigator.prototype, 'sendBeacon', null, () => true);
  hold(realm, 'fetchLater', null, () => ({ activated: false }));

  const answers = {
    alert: nothing,
    print: nothing,
    close: nothing,
    open: () => holding.onOpen?.() ?? null,
    prompt: () => null,
    confirm: () => false,
  };
  for (const [name, answer] of Object.entries(answers)) {
    // A page may have declared its own `function open()`, which unlike the browser's cannot be deleted.
    if (Object.getOwnPropertyDescriptor(realm, name)?.configurable) hold(realm, name, 'exit', answer);
  }
  for (const name of ['back', 'forward', 'go']) hold(History.prototype, name, 'exit', nothing);
  for (const name of ['showOpenFilePicker', 'showSaveFilePicker', 'showDirectoryPicker'])
    hold(realm, name, 'exit', never);
  for (const name of ['write', 'writeText']) hold(realm.Clipboard?.prototype, name, null, async () => {});
  hold(Navigator.prototype, 'share', 'exit', never);
  hold(Element.prototype, 'requestFullscreen', 'exit', never);
  hold(HTMLInputElement.prototype, 'showPicker', 'exit', nothing);

  // A navigation to another window or frame is not announced to this one.
  const isElsewhere = (target: string) => {
    const name = target || document.querySelector<HTMLBaseElement>('base[target]')?.target;
    return Boolean(name) && name !== '_self';
  };
  function opensOutside(node: Partial<HTMLInputElement & HTMLAnchorElement>): boolean {
    if (node.matches?.('input[type=file], input[type=color]')) return true;
    return Boolean(node.matches?.('a[href], area[href]')) && isElsewhere(node.target ?? '');
  }
  // Playwright would wait for ever for a form's navigation that is refused later than this. A reload is refused in its
  // place, so that whatever listens still hears of an attempt to leave.
  const tryToLeave = () => realm.navigation?.currentEntry && location.reload();
  const isSent = (form: HTMLFormElement) => form.getAttribute('method')?.toLowerCase() !== 'dialog';
  hold(HTMLFormElement.prototype, 'submit', 'exit', tryToLeave, function (this: HTMLFormElement) {
    return isSent(this);
  });
  /** The page's own handlers have their turn first. */
  function refuseAtEnd(event: SubmitEvent) {
    const path = event.composedPath();
    if (
      !holding.isOn ||
      !isSent(event.target as HTMLFormElement) ||
      event.submitter?.matches('[formmethod=dialog]')
    )
      return;
    for (const node of path) {
      const isLast = () => event.cancelBubble || node === path.at(-1);
      const listener = (heard: Event) =>
        heard === event && isLast() && !event.defaultPrevented && refuse(event);
      listen.call(node, 'submit', listener, { once: true, signal });
    }
  }
  listen.call(realm, 'submit', refuseAtEnd as EventListener, { capture: true, signal });
  // A script may click an element that is not in the page.
  hold(
    HTMLElement.prototype,
    'click',
    'exit',
    nothing,
    function (this: HTMLInputElement & HTMLAnchorElement) {
      return opensOutside(this);
    },
  );
  function refuse(event: Event) {
    event.preventDefault();
    tell('exit');
  }
  function onClick(event: Event) {
    const path = holding.isOn
      ? (event.composedPath() as Partial<HTMLInputElement & HTMLAnchorElement>[])
      : [];
    if (path.some(opensOutside)) refuse(event);
    // A submission does not come out of its shadow root.
    const root = path.find(({ form }) => form)?.form?.getRootNode();
    if (root && root !== document)
      listen.call(root, 'submit', refuseAtEnd as EventListener, { capture: true, signal });
  }
  listen.call(realm, 'click', onClick, { capture: true, signal });
  realm.navigation?.addEventListener(
    'navigate',
    (event) => {
      const { destination, downloadRequest } = event;
      // A frame may get its first page, or one that its parent has written.
      const fillsFrame =
        window !== top && (location.href === 'about:blank' || /^(about|blob|data):/.test(destination.url));
      if (holding.isOn && (downloadRequest !== null || !(destination.sameDocument || fillsFrame)))
        refuse(event);
    },
    { signal },
  );
  return holding;
}
