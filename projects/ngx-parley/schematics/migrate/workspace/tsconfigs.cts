import { posix } from 'node:path';
import type * as TS from 'typescript';
import { ts } from './compilers.cjs';
import type { Files } from './files.cjs';

const FOR_APP = 'tsconfig.app.json';
const NAMES = [FOR_APP, 'tsconfig.lib.json', 'tsconfig.json', 'tsconfig.base.json'];

/** The options that decide whether some code compiles. */
const isCheck = (option: string): boolean =>
  ['strict', 'noImplicit', 'noUnused', 'noUnchecked', 'noProperty', 'exactOptional', 'verbatim'].some(
    (start) => option.startsWith(start),
  );

/** The compiler options that apply to each of a workspace's files. */
export class Tsconfigs {
  readonly #files: Files;
  readonly #options = new Map<string, TS.CompilerOptions>([['', {}]]);

  constructor(files: Files) {
    this.#files = files;
  }

  /** The path of a file's tsconfig, or `''` if it has none. */
  nearest(path: string, names = NAMES): string {
    const { paths, root } = this.#files;
    for (let folder = path; paths.has(path) && folder.length > root.length;) {
      folder = posix.dirname(folder);
      const name = names.find((candidate) => paths.has(`${folder}/${candidate}`));
      if (name) return `${folder}/${name}`;
    }
    return '';
  }

  optionsOf(config: string): TS.CompilerOptions {
    let options = this.#options.get(config);
    if (options) return options;
    const files = this.#files;
    const readFile = (path: string): string | undefined =>
      files.paths.has(path) ? files.read(path) : ts.sys.readFile(path);
    const host = { ...ts.sys, readDirectory: () => [], readFile };
    const json: unknown = ts.readConfigFile(config, readFile).config;
    options = ts.parseJsonConfigFileContent(json, host, posix.dirname(config)).options;
    this.#options.set(config, options);
    return options;
  }

  /** The checks that a file has to pass: its project's, and for a library those of the apps among `others` too. */
  checksFor(path: string, isSpec: boolean, others: string[]): TS.CompilerOptions[] {
    const own = this.nearest(path, isSpec ? ['tsconfig.spec.json', ...NAMES] : NAMES);
    const isApp = (config: string): boolean => posix.basename(config) === FOR_APP;
    const apps = isSpec || isApp(own) ? [] : others.map((other) => this.nearest(other)).filter(isApp);
    return [...new Set([own, ...apps])].map((config) => {
      const options = this.optionsOf(config);
      const checks = Object.entries(options).filter(([option]) => isCheck(option));
      return { ...Object.fromEntries(checks.sort()), types: (isSpec && options.types) || [] };
    });
  }
}
