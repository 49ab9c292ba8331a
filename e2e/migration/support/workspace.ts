import { logging } from '@angular-devkit/core';
import { NodeWorkflow } from '@angular-devkit/schematics/tools';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

const CHECKOUT = resolve(__dirname, '../../..');
/** Another `node_modules` may be named, to try another Angular. */
const PACKAGES = process.env['MIGRATION_PACKAGES'] ?? join(CHECKOUT, 'node_modules');

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noImplicitOverride: true,
    noUnusedLocals: true,
    isolatedModules: true,
    skipLibCheck: true,
    experimentalDecorators: true,
    target: 'ES2022',
    module: 'preserve',
    types: [],
  },
  angularCompilerOptions: { strictTemplates: true },
  include: ['src/**/*.ts'],
  exclude: ['**/*.spec.ts'],
};

export type Texts = Record<string, string>;

/** A workspace outside the checkout, with the built package installed in it. */
export class Workspace {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'ngx-parley-migration-')));

  constructor(files: Texts = {}) {
    const modules = join(this.root, 'node_modules');
    cpSync(join(CHECKOUT, 'dist/ngx-parley'), join(modules, 'ngx-parley'), { recursive: true });
    // Where it finds Prettier, the CLI runs it over whatever a schematic wrote.
    for (const name of readdirSync(PACKAGES).filter((entry) => !/^(\.|ngx-parley$|prettier$)/.test(entry)))
      symlinkSync(join(PACKAGES, name), join(modules, name), 'junction');
    this.write({ 'package.json': '{}', 'tsconfig.json': JSON.stringify(TSCONFIG), ...files });
  }

  /** An Angular CLI workspace. `build` adds to the options of its builder. */
  static cli(files: Texts, build: object = {}): Workspace {
    const options = { browser: 'src/main.ts', index: 'src/index.html', tsConfig: 'tsconfig.json', ...build };
    const app = {
      projectType: 'application',
      root: '',
      sourceRoot: 'src',
      architect: { build: { builder: '@angular/build:application', options } },
    };
    const config = { version: 1, cli: { analytics: false, cache: { enabled: false } }, projects: { app } };
    return new Workspace({ 'angular.json': JSON.stringify(config), ...files });
  }

  write(files: Record<string, string | Buffer>) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.root, path)), { recursive: true });
      writeFileSync(join(this.root, path), content);
    }
  }

  read(path: string): string {
    return readFileSync(join(this.root, path), 'utf8');
  }

  /** The text of every file but the packages and what was built. */
  snapshot(): Texts {
    const paths = readdirSync(this.root)
      .filter((name) => !['node_modules', 'dist'].includes(name))
      .flatMap((name) => this.#filesIn(name));
    return Object.fromEntries(paths.map((path) => [path, this.read(path)]));
  }

  /** Runs a package's script, and returns all that it printed. */
  run(script: string, ...args: string[]): string {
    const { status, stdout, stderr } = spawnSync(process.execPath, [`node_modules/${script}`, ...args], {
      cwd: this.root,
      env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: '0', NG_BUILD_MAX_WORKERS: '1' },
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(`${script} ${args.join(' ')} failed:\n${stdout}${stderr}`);
    return stdout + stderr;
  }

  ng(...args: string[]): string {
    return this.run('@angular/cli/bin/ng.js', ...args);
  }

  compile(): string {
    return this.run('@angular/compiler-cli/bundles/src/bin/ngc.js', '--noEmit');
  }

  /** Runs the schematic in this process, as any host of schematics would, and returns its report. */
  async migrate(options: object = {}): Promise<string> {
    const lines: string[] = [];
    const logger = new logging.Logger('migrate');
    logger.subscribe(({ message }) => lines.push(message));
    const previous = process.cwd();
    process.chdir(this.root);
    try {
      await new NodeWorkflow(this.root, { resolvePaths: [this.root], schemaValidation: true })
        .execute({ collection: 'ngx-parley', schematic: 'migrate', options, logger })
        .toPromise();
    } finally {
      process.chdir(previous);
    }
    return lines.join('\n');
  }

  remove() {
    rmSync(this.root, { recursive: true, force: true });
  }

  #filesIn(path: string): string[] {
    const full = join(this.root, path);
    if (statSync(full).isFile()) return [path];
    return readdirSync(full).flatMap((name) => this.#filesIn(`${path}/${name}`));
  }
}
