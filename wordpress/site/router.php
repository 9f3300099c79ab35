<?php
// WordPress's rewrite rule. Left alone, PHP's server gives a 404 for any path with a dot, such as /oembed/1.0.
$path = $_SERVER['DOCUMENT_ROOT'] . rawurldecode(explode('?', $_SERVER['REQUEST_URI'])[0]);
if (file_exists($path)) return false;

$_SERVER['SCRIPT_NAME'] = $_SERVER['PHP_SELF'] = '/index.php';
require $_SERVER['SCRIPT_FILENAME'] = $_SERVER['DOCUMENT_ROOT'] . '/index.php';
