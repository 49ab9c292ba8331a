import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';

/** Pinned, since a new app asks for build tools of the CLI's own version, and those can lag behind it. */
const CLI_VERSIONS = { 21: '21.2.32', 22: '22.3.0' };

const JEST_CONFIG = `module.exports = { preset: 'jest-preset-angular', roots: ['src'], setupFilesAfterEnv: ['./setup-jest.js'] };`;
const JEST_SETUP = `require('jest-preset-angular/setup-env/zoneless').setupZonelessTestEnv();`;

/** A new app outside the checkout, made by the Angular CLI as a user's would be. */
export class UserApp {
  readonly #base = mkdtempSync(join(tmpdir(), 'ngx-parley-'));
  readonly root = join(this.#base, 'app');
  /** Free of what `npm run` adds, which would point npm and the CLI back at this checkout. */
  readonly #env: Record<string, string> = {
    ...Object.fromEntries(
      Object.entries(process.env).filter(
        ([name]) => !/^npm_(package|lifecycle|config_local_prefix)|^INIT_CWD/.test(name),
      ),
    ),
    PATH: process.env['PATH']
      .split(delimiter)
      .filter((folder) => !folder.startsWith(resolve('.')))
      .join(delimiter),
    NG_CLI_ANALYTICS: 'false',
    // The CLI turns its cache off in CI, and each app is built several times.
    CI: 'false',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    NO_COLOR: '1',
    FORCE_COLOR: '0',
  };

  create(major: 21 | 22) {
    const cli = this.#installTools(major);
    this.run(`"${cli}" new app --ssr --defaults --skip-git --skip-install`, this.#base);
    this.edit('package.json', (text) => {
      const manifest = JSON.parse(text);
      manifest.devDependencies['@angular/build'] = manifest.devDependencies['@angular/cli'] =
        CLI_VERSIONS[major];
      Object.assign(manifest.devDependencies, {
        jest: '30',
        'jest-environment-jsdom': '30',
        'jest-preset-angular': '17',
        'zone.js': '0.16',
      });
      delete manifest.packageManager;
      return JSON.stringify(manifest);
    });
    this.write('jest.config.js', JEST_CONFIG);
    this.write('setup-jest.js', JEST_SETUP);
    this.run('npm install --prefer-offline');
  }

  /** Packs the built library, and returns the tarball's path. */
  pack(): string {
    return join(this.#base, this.run(`npm pack --silent "${resolve('dist/ngx-parley')}"`, this.#base).trim());
  }

  /** Runs a command, and returns all that it printed. */
  run(command: string, cwd = this.root): string {
    try {
      return execSync(`${command} 2>&1`, { cwd, env: this.#env, encoding: 'utf8', timeout: 400_000 });
    } catch (error) {
      throw new Error(`${command} failed:\n${error.stdout?.slice(-4000)}`, { cause: error });
    }
  }

  read(path: string): string {
    return readFileSync(join(this.root, path), 'utf8');
  }

  write(path: string, text: string) {
    writeFileSync(join(this.root, path), text);
  }

  edit(path: string, change: (text: string) => string) {
    this.write(path, change(this.read(path)));
  }

  remove() {
    rmSync(this.#base, { recursive: true, force: true });
  }

  /** Installs the CLI and returns its path. Angular 22 also needs a newer Node, which npm has as a package. */
  #installTools(major: 21 | 22): string {
    const node = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
    const tools = [`@angular/cli@${CLI_VERSIONS[major]}`, ...(major === 22 ? [`${node}@24`] : [])];
    this.run(`npm install --prefer-offline --prefix tools ${tools.join(' ')}`, this.#base);
    this.#env['PATH'] = join(this.#base, 'tools/node_modules', node, 'bin') + delimiter + this.#env['PATH'];
    return join(this.#base, 'tools/node_modules/.bin/ng');
  }
}
