// Makes sure that Orca 48 or later and a desktop for it are there. What cannot be had is an error, never a skipped test.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Where Orca is unpacked, so that the system's own stays as it is. */
const ORCA = resolve('tmp/orca');
const DESKTOP = [
  ...['orca', 'at-spi2-core', 'python3-dbus', 'python3-psutil', 'python3-setproctitle'],
  ...['xkbset', 'dbus-daemon', 'xvfb', 'xdotool', 'openbox'],
];
// Debian 12's own Orca 43 drops focus changes, for a native <dialog> too.
const BACKPORTS = ['orca', 'libatspi2.0-0', 'gir1.2-atspi-2.0'];

const run = (command, args, cwd) =>
  execFileSync(command, args, {
    cwd,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });

function isInstalled(name) {
  const { stdout } = spawnSync('dpkg-query', ['-W', '-f=${db:Status-Status}', name], { encoding: 'utf8' });
  return stdout === 'installed';
}

function installDesktop() {
  const missing = DESKTOP.filter((name) => !isInstalled(name));
  if (!missing.length) return;
  if (process.getuid() !== 0)
    throw new Error(`The speech tests need more packages. Run: sudo apt-get install ${missing.join(' ')}`);
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing]);
}

/** The Debian mirror that this system uses. */
function mirror() {
  const format = ['--format', '$(REPO_URI)', 'Origin: Debian', 'Codename: bookworm'];
  const [uri] = execFileSync('apt-get', ['indextargets', ...format], { encoding: 'utf8' }).split('\n');
  if (!uri) throw new Error('apt knows no Debian mirror to fetch Orca from. Run: sudo apt-get update');
  return uri;
}

function unpackOrca() {
  const work = `${ORCA}-download`;
  rmSync(work, { recursive: true, force: true });
  mkdirSync(`${work}/lists/partial`, { recursive: true });
  writeFileSync(
    `${work}/sources.list`,
    `deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] ${mirror()} bookworm-backports main\n`,
  );
  const own = [
    `Dir::Etc::SourceList=${work}/sources.list`,
    'Dir::Etc::SourceParts=-',
    `Dir::State::Lists=${work}/lists`,
    `Dir::Cache=${work}`,
  ].flatMap((option) => ['-o', option]);
  run('apt-get', [...own, 'update', '-qq']);
  run('apt-get', [...own, 'download', '-qq', ...BACKPORTS.map((name) => `${name}/bookworm-backports`)], work);
  for (const file of readdirSync(work).filter((name) => name.endsWith('.deb')))
    run('dpkg-deb', ['-x', file, 'root'], work);
  renameSync(`${work}/root`, ORCA);
  rmSync(work, { recursive: true });
}

const system = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
if (!/^VERSION_CODENAME=bookworm$/m.test(system) || !/^ID=debian$/m.test(system)) {
  throw new Error(
    'The speech tests can set Orca up on Debian 12 only. Run them there, for instance in a node:22-bookworm container.',
  );
}
installDesktop();
if (!existsSync(ORCA)) unpackOrca();
