import { posix, sep } from 'node:path';
import type * as TS from 'typescript';
import { ts } from './compilers.cjs';
import type { Files } from './files.cjs';
import { Tsconfigs } from './tsconfigs.cjs';

const OWN_PACKAGE = posix.join(__dirname.replaceAll(sep, '/'), '../../..');
const packageFiles = new Map<string, TS.SourceFile>();

interface Resolution {
  options: TS.CompilerOptions;
  cache: TS.ModuleResolutionCache;
}

/** Makes one program of all of a workspace's projects. Each file resolves its imports by its own tsconfig. */
export class Compiler {
  readonly tsconfigs: Tsconfigs;
  readonly #files: Files;
  readonly #parsed = new Map<string, TS.SourceFile>();
  readonly #resolutions = new Map<string, Resolution>();
  readonly #resolved = new Map<string, TS.ResolvedModule | undefined>();
  #changes: ReadonlyMap<string, string> = new Map();

  readonly #options: TS.CompilerOptions = {
    experimentalDecorators: true,
    useDefineForClassFields: false,
    esModuleInterop: true,
    skipLibCheck: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler ?? ts.ModuleResolutionKind.NodeJs,
  };

  readonly #host: TS.CompilerHost = {
    ...ts.createCompilerHost(this.#options),
    fileExists: (path) => this.#isOwn(path) || ts.sys.fileExists(path),
    directoryExists: undefined,
    getCurrentDirectory: () => this.#files.root,
    readFile: (path) => this.#read(path),
    getSourceFile: (path) => this.#parse(path),
    resolveModuleNames: (names, from) => names.map((name) => this.resolve(name, from)),
  };

  constructor(files: Files) {
    this.#files = files;
    this.tsconfigs = new Tsconfigs(files);
  }

  /** A program of `roots`, in which `changes` stand for the files' text. */
  program(
    roots: readonly string[],
    checks: TS.CompilerOptions,
    changes: ReadonlyMap<string, string> = new Map(),
  ): TS.Program {
    this.#changes = changes;
    return ts.createProgram(roots, { ...this.#options, ...checks }, this.#host);
  }

  resolve(name: string, from: string): TS.ResolvedModule | undefined {
    // Each program asks again.
    const key = `${posix.dirname(from)}\n${name}`;
    if (!this.#resolved.has(key)) this.#resolved.set(key, this.#find(name, from));
    return this.#resolved.get(key);
  }

  #find(name: string, from: string): TS.ResolvedModule | undefined {
    const inRoot = `${this.#files.root}/index.ts`;
    // A linked copy of this package must see the workspace's Angular, and not one beside itself.
    const places = from.startsWith(`${OWN_PACKAGE}/`) && !name.startsWith('.') ? [inRoot, from] : [from];
    if (name.startsWith('ngx-parley')) places.push(`${OWN_PACKAGE}/index.ts`);
    const { options, cache } = this.#resolutionFor(from);
    for (const place of places) {
      const found = ts.resolveModuleName(name, place, options, this.#host, cache).resolvedModule;
      if (found?.extension.endsWith('ts')) return found;
    }
    return undefined;
  }

  #resolutionFor(path: string): Resolution {
    const config = this.tsconfigs.nearest(path);
    let resolution = this.#resolutions.get(config);
    if (resolution) return resolution;

    const { baseUrl, paths, pathsBasePath, rootDirs } = this.tsconfigs.optionsOf(config);
    const options = { ...this.#options, baseUrl, paths, pathsBasePath, rootDirs };
    resolution = {
      options,
      cache: ts.createModuleResolutionCache(this.#files.root, (name) => name, options),
    };
    this.#resolutions.set(config, resolution);
    return resolution;
  }

  #isOwn(path: string): boolean {
    return this.#changes.has(path) || this.#files.paths.has(path);
  }

  #read(path: string): string | undefined {
    if (!this.#isOwn(path)) return ts.sys.readFile(path);
    return this.#changes.get(path) ?? this.#files.read(path);
  }

  #parse(path: string): TS.SourceFile | undefined {
    const changed = this.#changes.get(path);
    const cache = this.#isOwn(path) ? this.#parsed : packageFiles;
    const key = changed === undefined ? path : `${path}\n${changed}`;
    const known = cache.get(key);
    if (known) return known;
    const text = this.#read(path);
    if (text === undefined) return undefined;
    const options = {
      languageVersion: ts.ScriptTarget.ES2022,
      jsDocParsingMode: ts.JSDocParsingMode?.ParseNone,
    };
    // The checker sets the parents when it binds a file.
    const file = ts.createSourceFile(path, text, options);
    cache.set(key, file);
    return file;
  }
}
