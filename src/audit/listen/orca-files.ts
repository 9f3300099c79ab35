// What Orca finds in its folder of preferences.

/**
 * Orca runs `orca-customizations.py` as it starts. This one answers each line on a socket once Orca has nothing left to
 * do. Orca's queues differ from version to version, but all are emptied by GLib's main loop, so it watches that.
 */
export const CUSTOMIZATIONS = `
import json, os, socket
import gi
gi.require_version("Atspi", "2.0")
from gi.repository import Atspi, GLib

def start():
    from orca import input_event, orca_platform, settings

    # Under its own name it would keep the user's Orca from starting.
    with open("/proc/self/comm", "w") as name:
        name.write("quoin-orca")

    # On a busy machine it would take itself to have hung, and quit.
    settings.timeoutTime = 0

    state = {"version": orca_platform.version, "keys": 0, "events": 0}
    last = {}

    make_key = input_event.KeyboardEvent.__init__
    def count_key(*args, **options):
        state["keys"] += 1
        make_key(*args, **options)
    input_event.KeyboardEvent.__init__ = count_key

    # Live regions and Orca's own commands wait on short timers.
    timers = set()
    add_timer = GLib.timeout_add
    def watch_timer(delay, *args, **options):
        timer = add_timer(delay, *args, **options)
        if delay <= 250:
            timers.add(timer)
        return timer
    GLib.timeout_add = watch_timer

    def count_event(event):
        state["events"] += 1
        last["source"] = event.source

    def answer(link):
        find = GLib.MainContext.default().find_source_by_id
        timers.intersection_update([timer for timer in timers if find(timer)])
        if timers:
            add_timer(20, when_idle, link)
        else:
            link.sendall(json.dumps(state).encode() + b"\\n")

    def when_idle(link):
        GLib.idle_add(answer, link, priority=GLib.PRIORITY_LOW)

    def on_request(_, __, link):
        if not link.recv(1):
            return False
        try:
            # The browser's reply comes after every event that it has sent.
            last["source"].get_application().get_id()
        except Exception:
            pass
        when_idle(link)
        return True

    def connect():
        last["listener"] = Atspi.EventListener.new(count_event)
        for kind in ("state-changed", "children-changed", "text-changed", "text-caret-moved", "property-change"):
            last["listener"].register("object:" + kind)
        link = socket.socket(socket.AF_UNIX)
        link.connect(os.environ["QUOIN_ORCA_SOCKET"])
        GLib.io_add_watch(link.fileno(), GLib.PRIORITY_DEFAULT, GLib.IO_IN | GLib.IO_HUP, on_request, link)

    GLib.idle_add(connect, priority=GLib.PRIORITY_LOW)

# Orca may load this file more than once.
if not hasattr(GLib, "quoin_has_started"):
    GLib.quoin_has_started = True
    start()
`;

const NO_PUNCTUATION = 3;

/** `user-settings.conf`. Each of these is a choice in Orca's preferences. */
export function settingsFile(isForAudit: boolean): string {
  const general = {
    enableBraille: false,
    enableSound: false,
    enableKeyEcho: false,
    sayAllOnLoad: false,
    pageSummaryOnLoad: false,
    ...(isForAudit && {
      caretNavigationEnabled: false,
      structuralNavigationEnabled: false,
      verbalizePunctuationStyle: NO_PUNCTUATION,
    }),
  };
  const profiles = { default: { profile: ['Default', 'default'], ...general } };
  return JSON.stringify({ general, profiles, pronunciations: {}, keybindings: {} });
}
