<?php
// The body of a function: start.js runs it once, with WordPress loaded and the database empty.
require_once ABSPATH . 'wp-admin/includes/upgrade.php';

$users = [];
foreach (['administrator', 'editor', 'author', 'contributor', 'subscriber'] as $role) {
  $password = bin2hex(random_bytes(8));
  $email = "$role@example.invalid";
  $id = $role === 'administrator'
    ? wp_install('Test site', $role, $email, false, '', $password)['user_id']
    : wp_insert_user(['user_login' => $role, 'user_pass' => $password, 'user_email' => $email, 'role' => $role]);
  [$secret] = WP_Application_Passwords::create_new_application_password($id, ['name' => 'Tests']);
  $users[$role] = [
    'id' => $id,
    'username' => $role,
    'password' => $password,
    // In groups of four, as WordPress shows it.
    'applicationPassword' => WP_Application_Passwords::chunk_password($secret),
  ];
}

update_option('default_pingback_flag', 0);
update_option('ping_sites', '');
update_option('show_avatars', 0);
// Away from UTC, so that a local time taken for a universal one shows.
update_option('timezone_string', 'Asia/Kolkata');
update_option('permalink_structure', '/%postname%/');
// The next request makes them anew.
delete_option('rewrite_rules');

return ['version' => get_bloginfo('version'), 'users' => $users];
