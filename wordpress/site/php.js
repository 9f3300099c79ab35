import { execFile } from 'node:child_process';
import { join } from 'node:path';

function run(site, program, input) {
  const settings = [
    'opcache.enable_cli=1',
    `opcache.file_cache=${join(site.folder, 'opcache')}`,
    'opcache.file_cache_only=1',
    'opcache.file_update_protection=0',
    // Optimising takes longer than these programs run.
    'opcache.optimization_level=0',
    'sendmail_path=false',
  ];
  const code = `$input = json_decode(stream_get_contents(STDIN), true); ${program}`;
  const args = [...settings.flatMap((setting) => ['-d', setting]), '-r', code];
  return new Promise((resolve, reject) => {
    const child = execFile(site.php, args, { cwd: site.root, maxBuffer: 2 ** 26 }, (_, stdout, stderr) => {
      try {
        resolve(JSON.parse(stdout));
      } catch {
        reject(new Error(`PHP failed:\n${stdout}${stderr}`));
      }
    });
    child.stdin.on('error', () => {}).end(JSON.stringify(input));
  });
}

/** Runs the body of a PHP function with WordPress loaded and `$input` set, and gives what it returns. */
export function runInWordPress(site, body, { input = null, isInstalling = false } = {}) {
  const program = `
    ${isInstalling ? "define('WP_INSTALLING', true);" : ''}
    $_SERVER['HTTP_HOST'] = '${new URL(site.url).host}';
    require 'wp-load.php';
    echo json_encode((function ($input) { ${body} })($input));`;
  return run(site, program, input);
}

/** Runs one SQL statement with no WordPress in between, and gives its rows. */
export function query(site, sql, values = []) {
  const program = `
    $database = new mysqli('localhost', 'wordpress', '', 'wordpress', 0, $input['socket']);
    $database->set_charset('utf8mb4');
    $statement = $database->prepare($input['sql']);
    $statement->execute($input['values']);
    $result = $statement->get_result();
    echo json_encode($result ? $result->fetch_all(MYSQLI_ASSOC) : []);`;
  return run(site, program, { socket: site.socket, sql, values });
}
