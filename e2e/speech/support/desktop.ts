import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Listener } from './listener';

const ORCA = resolve('tmp/orca/usr');

/** Orca's defaults, without what it says of keys and whole pages. */
const SETTINGS = {
  general: {
    enableKeyEcho: false,
    enableTutorialMessages: false,
    enableBraille: false,
    enableSound: false,
    sayAllOnLoad: false,
    pageSummaryOnLoad: false,
  },
  profiles: { default: { profile: ['Default', 'default'] } },
  pronunciations: {},
  keybindings: {},
};

/** A screen, a session bus and a window manager of the tests' own, with Orca running on them. */
export class Desktop {
  readonly listener = new Listener();
  readonly #home = mkdtempSync(`${tmpdir()}/speech-`);
  readonly #children: ChildProcess[] = [];
  /** The environment of a program on this desktop. */
  readonly env: Record<string, string> = {
    PATH: process.env['PATH'],
    LANG: 'C.UTF-8',
    HOME: this.#home,
    XDG_RUNTIME_DIR: this.#home,
    GSETTINGS_BACKEND: 'memory',
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
    SPEECHD_ADDRESS: `unix_socket:${this.#home}/speech`,
  };

  async start() {
    if (spawnSync('pgrep', ['-u', `${process.getuid()}`, '-x', 'orca']).status === 0)
      throw new Error(
        'Orca is already running, and a user can have only one. Quit it, or use another account.',
      );

    const screen = ['-displayfd', '1', '-screen', '0', '1100x800x24', '-nolisten', 'tcp'];
    this.env['DISPLAY'] = `:${await firstLine(this.#spawn('Xvfb', screen))}`;
    const bus = this.#spawn('dbus-daemon', ['--session', '--nofork', '--print-address']);
    this.env['DBUS_SESSION_BUS_ADDRESS'] = await firstLine(bus);
    this.#spawn('openbox', []);
    await this.listener.listen(`${this.#home}/speech`);
    await this.#startOrca();
  }

  async stop() {
    for (const child of this.#children.reverse()) {
      if (hasEnded(child)) continue;
      // Orca waits for its goodbye to be spoken, and Xvfb must be let remove its lock.
      child.kill(child.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
      await once(child, 'exit');
    }
    this.listener.close();
    rmSync(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Sends input through the X server, where Orca sees it too. */
  async xdotool(...args: string[]) {
    const [status] = await once(spawn('xdotool', args, { env: this.env, stdio: 'inherit' }), 'exit');
    if (status) throw new Error(`xdotool ${args.join(' ')} failed.`);
  }

  async #startOrca() {
    mkdirSync(`${this.#home}/orca`);
    writeFileSync(`${this.#home}/orca/user-settings.conf`, JSON.stringify(SETTINGS));
    const libraries = `${ORCA}/lib/${readdirSync(`${ORCA}/lib`).find((name) => name.includes('linux'))}`;
    // Its launcher puts the system's modules first, so the unpacked ones are imported before it runs.
    const launch = `import orca, runpy; runpy.run_path('${ORCA}/bin/orca', run_name='__main__')`;
    const log = process.env['ORCA_LOG'] ? ['--debug-file', process.env['ORCA_LOG']] : [];
    const orca = this.#spawn('/usr/bin/python3', ['-c', launch, '-u', `${this.#home}/orca`, ...log], {
      PYTHONPATH: `${ORCA}/lib/python3/dist-packages`,
      LD_LIBRARY_PATH: libraries,
      GI_TYPELIB_PATH: `${libraries}/girepository-1.0`,
    });
    let output = '';
    for (const stream of [orca.stdout, orca.stderr]) stream.on('data', (data) => (output += data));

    const deadline = Date.now() + 60_000;
    while (!this.listener.transcript().includes('Screen reader on')) {
      if (hasEnded(orca) || Date.now() > deadline) throw new Error(`Orca did not start.\n${output}`);
      await sleep(100);
    }
  }

  #spawn(command: string, args: string[], env = {}) {
    const child = spawn(command, args, { env: { ...this.env, ...env } });
    child.stdout.resume();
    child.stderr.resume();
    this.#children.push(child);
    return child;
  }
}

const hasEnded = (child: ChildProcess) => child.exitCode !== null || child.signalCode !== null;

function firstLine(child: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    child.stdout.once('data', (data) => resolve(`${data}`.trim()));
    child.once('exit', () => reject(new Error(`${child.spawnfile} did not start.`)));
  });
}
