export const style = `
:root {
  color-scheme: light dark;
  --ground: #f5f5f2; --card: #fff; --ink: #1c1e23; --quiet: #585d68; --line: #d9dad6; --link: #1f4fc4;
  --bad: #ab1f24; --bad-ground: #fdeceb; --warn: #7a4b00; --warn-ground: #fdf1d6; --good: #17653a;
}
@media (prefers-color-scheme: dark) {
  :root {
    --ground: #14161a; --card: #1e2127; --ink: #eceef2; --quiet: #aab0bc; --line: #3a3f49; --link: #9dbbff;
    --bad: #ffaaa5; --bad-ground: #431d1f; --warn: #f5cd7a; --warn-ground: #3b2e10; --good: #84dba6;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--ground); color: var(--ink); font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
main, footer { max-width: 72rem; margin: auto; padding: clamp(0.75rem, 4vw, 2.5rem); }
footer { padding-top: 0; }
h1, h2, h3, h4, p, ul, ol, dl, dd, pre { margin: 0; }
h1 { font-size: clamp(1.5rem, 5vw, 2.25rem); line-height: 1.2; letter-spacing: -0.02em; }
h2 { margin-block: 2.5rem 0.75rem; font-size: 1.375rem; }
h3 { font-size: 1.125rem; }
h4 { margin-top: 1.25rem; font-size: 1rem; }
a { color: var(--link); text-underline-offset: 0.15em; }
:focus-visible { outline: 3px solid var(--link); outline-offset: 2px; border-radius: 2px; }
code, kbd, pre { font: 0.875rem/1.5 ui-monospace, Menlo, Consolas, monospace; }
code a { display: inline-block; padding-block: 0.125rem; }
kbd { display: inline-block; margin-bottom: 0.125rem; padding: 0 0.4rem; border: 1px solid var(--line); border-bottom-width: 2px; border-radius: 0.3rem; }
pre, .text { white-space: pre-wrap; }
summary { padding-block: 0.5rem; cursor: pointer; font-weight: 600; }
.quiet, dt, footer { color: var(--quiet); font-weight: 400; }
.bad { color: var(--bad); }
.good { color: var(--good); }
.verdict { margin-block: 0.5rem 1.5rem; font-size: 1.25rem; font-weight: 600; }
.totals { display: grid; grid-template-columns: repeat(auto-fit, minmax(8.5rem, 1fr)); gap: 0.75rem; }
.card, .totals div { background: var(--card); border: 1px solid var(--line); border-radius: 0.625rem; }
.totals div { display: grid; align-content: space-between; padding: 0.75rem 1rem; }
.totals dd { font-size: 1.75rem; font-weight: 650; line-height: 1.2; }
.card { margin-top: 0.75rem; padding: clamp(0.75rem, 3vw, 1.5rem); }
details.card { padding-block: 0.375rem; }
details.card[open] { padding-bottom: 1rem; }
.rows, .findings { padding: 0; list-style: none; }
.rows > li { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1rem; padding-block: 0.5rem; }
.rows > li, .findings > li, .page, .order { border-top: 1px solid var(--line); }
.page[open] { padding-bottom: 1rem; }
.page > :not(summary) { margin-inline-start: 1rem; }
.findings > li { margin-top: 0.875rem; padding-top: 0.875rem; }
.heading { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.25rem 0.625rem; }
.impact { padding: 0.0625rem 0.5rem; border: 1px solid; border-radius: 1rem; color: var(--quiet); font-size: 0.8125rem; font-weight: 600; }
.critical { background: var(--bad); border-color: var(--bad); color: var(--card); }
.serious { background: var(--bad-ground); color: var(--bad); }
.moderate { background: var(--warn-ground); color: var(--warn); }
.findings dl { display: grid; grid-template-columns: 5rem minmax(0, 1fr); align-items: baseline; gap: 0.25rem 0.75rem; margin-top: 0.5rem; }
.error { margin-top: 1rem; padding: 0.75rem 1rem; border: 1px solid var(--bad); border-radius: 0.375rem; background: var(--bad-ground); }
.notes { padding-inline-start: 1.25rem; }
.order { margin-top: 1rem; padding-top: 0.25rem; }
.order > div { display: grid; grid-template-columns: minmax(0, 1fr) 15rem; align-items: start; gap: 1rem; }
.order ol { padding-inline-start: 2.5rem; }
.order li::marker { color: var(--quiet); font-weight: 600; }
.picture { position: relative; justify-self: start; border: 1px solid var(--line); forced-color-adjust: none; }
.picture img { display: block; max-width: 100%; height: auto; }
.picture svg { position: absolute; inset: 0; width: 100%; height: 100%; }
.picture rect, .picture polyline { fill: none; stroke: #b3126b; stroke-width: 2; stroke-linejoin: round; }
.picture .halo { stroke: #fff; stroke-width: 5; opacity: 0.75; }
.picture circle { fill: #b3126b; stroke: #fff; stroke-width: 2; }
.picture text { fill: #fff; font-weight: 700; text-anchor: middle; dominant-baseline: central; }
.speech { width: 100%; border-collapse: collapse; table-layout: fixed; }
.speech :is(th, td) { padding-block: 0.25rem; padding-inline: 0 0.75rem; text-align: start; vertical-align: baseline; }
.speech th { color: var(--quiet); font-weight: 400; }
.speech th:first-child { width: 38%; }
.speech td { border-top: 1px solid var(--line); }
.changes { margin-top: 0.5rem; }
.changes del { color: var(--bad); text-decoration: none; }
.changes ins { color: var(--good); text-decoration: none; }
@media (max-width: 48rem) {
  .order > div, .findings dl { grid-template-columns: minmax(0, 1fr); }
  .findings dl { gap: 0; }
  .findings dt { margin-top: 0.375rem; font-size: 0.875rem; }
}
@media (forced-colors: active) {
  :root {
    --ground: Canvas; --card: Canvas; --ink: CanvasText; --quiet: CanvasText; --line: CanvasText; --link: LinkText;
    --bad: CanvasText; --bad-ground: Canvas; --warn: CanvasText; --warn-ground: Canvas; --good: CanvasText;
  }
}
`;
