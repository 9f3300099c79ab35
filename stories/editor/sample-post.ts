import { lighthouse, press } from '../pictures/index.js';

export const samplePost = `<!-- wp:cover {"url":"${lighthouse}","alt":"A lighthouse on a headland at dusk","dimRatio":30,"customOverlayColor":"#0d1533","isUserOverlayColor":true,"focalPoint":{"x":0.7,"y":0.25},"minHeight":420,"align":"full"} -->
<div class="wp-block-cover alignfull" style="min-height:420px"><img class="wp-block-cover__image-background" alt="A lighthouse on a headland at dusk" src="${lighthouse}" style="object-position:70% 25%" data-object-fit="cover" data-object-position="70% 25%"/><span aria-hidden="true" class="wp-block-cover__background has-background-dim-30 has-background-dim" style="background-color:#0d1533"></span><div class="wp-block-cover__inner-container"><!-- wp:heading {"level":1} -->
<h1 class="wp-block-heading">The press at<br>the end of the road</h1>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p><em>A winter of setting type by hand.</em></p>
<!-- /wp:paragraph --></div></div>
<!-- /wp:cover -->

<!-- wp:paragraph -->
<p>The workshop stands where the tarmac gives out, a short walk below the lighthouse. It holds one iron press, forty cases of type and a stove that takes until noon to make a difference. We came for a week, to print <em>one</em> poem, and stayed until the geese flew north.</p>
<!-- /wp:paragraph -->

<!-- wp:heading -->
<h2 class="wp-block-heading">What holds a page together</h2>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p>A page of metal type is a few thousand loose pieces. Nothing glues them. They stay put because of a small wedge, the <strong>quoin</strong>, which is tightened against the frame until the whole <a href="https://example.com/forme">forme</a> can be lifted like a tray.</p>
<!-- /wp:paragraph -->

<!-- wp:image -->
<figure class="wp-block-image"><img src="${press}" alt="Type locked in an iron frame by brass quoins, with a large red Q"/><figcaption class="wp-element-caption">Locked up and ready for ink. The quoins are the brass wedges.</figcaption></figure>
<!-- /wp:image -->

<!-- wp:paragraph -->
<p>Loosen it, and you can change one word without disturbing any other. That took us <s>an afternoon</s> most of January to learn.</p>
<!-- /wp:paragraph -->

<!-- wp:quote -->
<blockquote class="wp-block-quote"><!-- wp:paragraph -->
<p>Tight enough to hold, and no tighter.</p>
<!-- /wp:paragraph --><cite>Chalked above the bench</cite></blockquote>
<!-- /wp:quote -->

<!-- wp:heading -->
<h2 class="wp-block-heading">Your turn at the bench</h2>
<!-- /wp:heading -->

<!-- wp:paragraph -->
<p>This page is yours to take apart. Type anywhere, press <code>Alt+F10</code> for a block’s tools, or select the cover and move its focal point. When you download the post, only what you changed will differ.</p>
<!-- /wp:paragraph -->

<!-- wp:harbour/tide-table {"port":"North Quay","days":3} /-->

<!-- wp:paragraph -->
<p>The editor has never heard of that tide table. It keeps it all the same.</p>
<!-- /wp:paragraph -->
`;
