import { posix, sep } from 'node:path';
import type * as TS from 'typescript';
import { ts } from './compilers.cjs';
import type { Files } from './files.cjs';

const OWN_PACKAGE = posix.join(__dirname.replaceAll(sep, '/'), '../../..');
const packageFiles = new Map<string, TS.SourceFile>();

interface Resolution {
  options: TS.CompilerOptions;
  cache: TS.ModuleResolutionCache;
}

/** Makes one program of all of a workspace's projects. Each file resolves its imports by its own tsconfig. */
export class Compiler {
  readonly #files: Files;
  readonly #parsed = new Map<string, TS.SourceFile>();
  readonly #resolutions = new Map<string, Resolution>();
  #changes: ReadonlyMap<string, string> = new Map();

  // Strict whatever the workspace says, so that what compiles here compiles in each of its projects.
  readonly #options: TS.CompilerOptions = {
    strict: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    experimentalDecorators: true,
    useDefineForClassFields: false,
    esModuleInterop: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler ?? ts.ModuleResolutionKind.NodeJs,
  };

  readonly #host: TS.CompilerHost = {
    ...ts.createCompilerHost(this.#options),
    fileExists: (path) => this.#isOwn(path) || ts.sys.fileExists(path),
    directoryExists: undefined,
    readFile: (path) => this.#read(path),
    getSourceFile: (path) => this.#parse(path),
    resolveModuleNames: (names, from) => names.map((name) => this.resolve(name, from)),
  };

  constructor(files: Files) {
    this.#files = files;
  }

  /** A program of `roots`, in which `changes` stand for the files' text. */
  program(roots: readonly string[], changes: ReadonlyMap<string, string> = new Map()): TS.Program {
    this.#changes = changes;
    return ts.createProgram(roots, this.#options, this.#host);
  }

  resolve(name: string, from: string): TS.ResolvedModule | undefined {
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
    const config = this.#files.paths.has(path) ? this.#configFor(path) : '';
    let resolution = this.#resolutions.get(config);
    if (resolution) return resolution;

    const host = { ...ts.sys, readDirectory: () => [], readFile: (file: string) => this.#read(file) };
    const json: unknown = config && ts.readConfigFile(config, host.readFile).config;
    const own = config ? ts.parseJsonConfigFileContent(json, host, posix.dirname(config)).options : {};
    const { baseUrl, paths, pathsBasePath, rootDirs } = own;
    const options = { ...this.#options, baseUrl, paths, pathsBasePath, rootDirs };
    resolution = {
      options,
      cache: ts.createModuleResolutionCache(this.#files.root, (name) => name, options),
    };
    this.#resolutions.set(config, resolution);
    return resolution;
  }

  #configFor(path: string): string {
    const names = ['tsconfig.app.json', 'tsconfig.lib.json', 'tsconfig.json', 'tsconfig.base.json'];
    for (let folder = path; folder.length > this.#files.root.length;) {
      folder = posix.dirname(folder);
      const name = names.find((candidate) => this.#files.paths.has(`${folder}/${candidate}`));
      if (name) return `${folder}/${name}`;
    }
    return '';
  }

  #isOwn(path: string): boolean {
    return this.#changes.has(path) || this.#files.paths.has(path);
  }

  #read(path: string): string | undefined {
    if (!this.#isOwn(path)) return ts.sys.readFile(path);
    return this.#changes.get(path) ?? this.#files.read(path);
  }

  #parse(path: string): TS.SourceFile | undefined {
    const cache = this.#isOwn(path) ? this.#parsed : packageFiles;
    const known = cache.get(path);
    if (known && !this.#changes.has(path)) return known;
    const text = this.#read(path);
    if (text === undefined) return undefined;
    const file = ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true);
    if (!this.#changes.has(path)) cache.set(path, file);
    return file;
  }
}
