import { Fragment } from 'react';

const MODIFIER = 'Mod|Ctrl|Control|Alt|Option|Shift|Command|Meta';
const NAMED = `${MODIFIER}|Enter|Space|Tab|Escape|Backspace|Delete|Home|End|Page Up|Page Down|Up|Down|Left|Right|(?:Context )?Menu|F\\d+`;
// A capital or a sign is a key where it stands alone in the list: "A letter" is not one.
const ALONE = '(?<=^|, )[^\\s,a-z](?=$|,)';
const KEYS = new RegExp(
  `((?:(?:${MODIFIER})\\+)+(?:(?:${NAMED}|Arrows)\\b|\\S(?!\\w))|\\b(?:${NAMED})\\b|[←↑→↓]|${ALONE})`,
);

/** Draws each key in a text such as "Shift+Tab, in a field" as a keycap, and leaves the other words as they are. */
export function Keycaps({ children }: { children: string }) {
  return children.split(KEYS).map((piece, at) =>
    at % 2 === 0 ? (
      <span key={at}>{piece}</span>
    ) : (
      <kbd key={at} className="docs-chord">
        {piece.split(/\+(?=.)/).map((key, index) => (
          <Fragment key={index}>
            {index > 0 && '+'}
            <kbd className="docs-key">{key}</kbd>
          </Fragment>
        ))}
      </kbd>
    ),
  );
}
