/** A list paragraph as desktop Word copies it. */
export const wordItem = (level, marker, text, list = 0) =>
  `<p class=MsoListParagraph style='text-indent:-18pt;mso-list:\nl${list} level${level} lfo1'><![if !supportLists]><span><span style='mso-list:Ignore'>${marker}<span>&nbsp;&nbsp; </span></span></span><![endif]>${text}<o:p></o:p></p>`;

const docsItem = (level, text) =>
  `<li dir="ltr" aria-level="${level}" style="white-space:pre"><p role="presentation"><span style="font-weight:400;white-space:pre-wrap">${text}</span></p></li>`;

const onlineItem = (level, text) =>
  `<div class="ListContainerWrapper"><ul role="list"><li data-listid="4" data-aria-level="${level}"><p><span class="TextRun">${text}</span><span class="EOP">&nbsp;</span></p></li></ul></div>`;

/** One list, as each program copies it. */
export const nestedLists = {
  Word: wordItem(1, '·', 'Fruit') + wordItem(2, 'o', 'Pear') + wordItem(1, '·', 'Bread'),
  'Word online': onlineItem(1, 'Fruit') + onlineItem(2, 'Pear') + onlineItem(1, 'Bread'),
  'Google Docs': `<b style="font-weight:normal" id="docs-internal-guid-1"><ul>${docsItem(1, 'Fruit')}<ul>${docsItem(2, 'Pear')}</ul>${docsItem(1, 'Bread')}</ul></b>`,
};

export const NESTED_LIST = '<ul><li>Fruit<ul><li>Pear</li></ul></li><li>Bread</li></ul>';

export const HOSTILE = `<script>top.ran()</script><img src="data:," alt="" onerror="top.ran()">
<svg onload="top.ran()"></svg><iframe srcdoc="<script>top.ran()</script>"></iframe>
<a href="javascript:top.ran()">Trap</a> <span onclick="top.ran()">Bait</span>`;
