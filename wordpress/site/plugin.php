<?php
// Keeps the site to itself, and adds what a theme or plugin would.

add_filter('pre_wp_mail', '__return_true');
add_filter('pre_http_request', fn () => new WP_Error('offline', 'This site makes no requests.'));
// It would have a reader's browser fetch pictures from wordpress.org.
remove_action('wp_head', 'print_emoji_detection_script', 7);

add_action('init', function () {
  register_nav_menus(['primary' => 'Primary', 'footer' => 'Footer']);

  register_block_pattern_category('notices', ['label' => 'Notices & news']);
  register_block_pattern('test-site/opening-hours', [
    'title' => 'Opening hours',
    'description' => 'When the shop is open.',
    'categories' => ['notices'],
    'keywords' => ['times'],
    'blockTypes' => ['core/paragraph'],
    'content' => '<!-- wp:paragraph --><p>Open 9 &ndash; 5</p><!-- /wp:paragraph -->',
  ]);

  register_block_type('test-site/greeting', [
    'attributes' => [
      'name' => ['type' => 'string', 'default' => 'world'],
      'times' => ['type' => 'integer', 'default' => 1],
      'isLoud' => ['type' => 'boolean', 'default' => false],
    ],
    'render_callback' => fn ($attributes) => str_repeat(
      '<p>Hello, ' . esc_html($attributes['name']) . ($attributes['isLoud'] ? '!' : '.') . '</p>',
      $attributes['times']
    ),
  ]);
});
