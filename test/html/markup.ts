import fc from 'fast-check';

/** Strings made by joining parts at random. */
export const soup = (parts, maxLength = 14) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: 'max' }).map((chosen) => chosen.join(''));

export const tags = (list) => list.split(' ').flatMap((name) => [`<${name}>`, `</${name}>`]);

/** Markup that would run, submit or cover something if it were shown as it is. */
export const unsafeMarkup = [
  '<script>ran()</script>',
  '<img src="data:," onerror="ran()" alt="">',
  '<svg onload="ran()"><script>ran()</script><a href="javascript:ran()"><text>x</text></a></svg>',
  '<svg><style><img src="data:," onerror="ran()"></style></svg>',
  '<math><mtext><table><mglyph><style><!--</style><img title="--><img src=data:, onerror=ran()>">',
  '<noscript><p title="</noscript><img src=data:, onerror=ran()>">',
  '<a href="javascript:ran()">x</a>',
  '<a href=" \x01jav&#x09;ascript&colon;ran()">x</a>',
  '<a href="data:text/html,x" target="_top">x</a>',
  '<iframe srcdoc="<script>parent.ran()</script>"></iframe>',
  '<object data="javascript:ran()"></object><embed src="javascript:ran()">',
  '<details open ontoggle="ran()">x</details>',
  '<form action="javascript:ran()"><input name="submit" autofocus onfocus="ran()"><button formaction="/x">x</button></form>',
  '<video autoplay><source onerror="ran()"></video>',
  '<img name="cookie" id="location" alt="">',
  '<dialog open>x</dialog><b popover>x</b><button popovertarget="p" commandfor="d">x</button>',
  '<b style="position:fixed;inset:0">x</b><b style="p\\6f sition:fixed">x</b><b class="quoin-layer">x</b>',
  '<style>body{display:none}</style><link rel="stylesheet" href="data:text/css,"><base href="/x"><meta charset="x">',
  '<template shadowrootmode="open"><img src="data:," onerror="ran()"></template>',
];
