import { SchematicsException, type DirEntry, type Tree } from '@angular-devkit/schematics';
import { existsSync } from 'node:fs';
import { dirname, posix, sep } from 'node:path';

const PROJECT_MARKERS = ['project.json', 'ng-package.json', 'tsconfig.app.json', 'tsconfig.lib.json'];
const OUTPUT_FOLDERS = ['dist', 'tmp', 'coverage', 'out-tsc'];
const EXTENSIONS = ['.ts', '.html', '.css', '.scss', '.sass', '.less', '.json'];

/** A schematic is not told where its tree is on disk, and the command may run in any folder of it. */
export function findRoot(): string {
  for (let folder = process.cwd(); folder !== dirname(folder); folder = dirname(folder)) {
    const isRoot = ['angular.json', 'nx.json'].some((name) => existsSync(`${folder}/${name}`));
    if (isRoot) return folder.replaceAll(sep, '/');
  }
  return process.cwd().replaceAll(sep, '/');
}

/** The workspace's own files, by absolute path. */
export class Files {
  readonly paths = new Set<string>();
  readonly #tree: Tree;
  readonly #scope: string;
  readonly #texts = new Map<string, string>();
  /** The files that must stay as they are, each with the reason. */
  readonly unreadable = new Map<string, { position: number; reason: string }>();

  constructor(
    tree: Tree,
    readonly root: string,
    path = '',
  ) {
    this.#tree = tree;
    this.#list(tree.root);
    const given = path.replaceAll('\\', '/');
    this.#scope = posix.join(`${given}/`.startsWith(`${root}/`) ? '' : root, given, '.');
    if (![...this.paths].some((file) => this.inScope(file))) {
      throw new SchematicsException(`--path "${path}" holds no source file. Give a folder, from ${root}.`);
    }
  }

  withExtension(...extensions: string[]): string[] {
    return [...this.paths].filter((path) => extensions.includes(posix.extname(path)));
  }

  read(path: string): string {
    let text = this.#texts.get(path);
    if (text !== undefined) return text;
    const bytes = this.#tree.read(this.relative(path)) ?? Buffer.alloc(0);
    text = bytes.toString();
    if (!Buffer.from(text).equals(bytes))
      this.unreadable.set(path, { position: 0, reason: 'It is not UTF-8.' });
    this.#texts.set(path, text);
    return text;
  }

  write(path: string, text: string): void {
    if (this.paths.has(path)) this.#tree.overwrite(this.relative(path), text);
    else this.#tree.create(this.relative(path), text);
  }

  relative(path: string): string {
    return posix.relative(this.root, path);
  }

  inScope(path: string): boolean {
    return path === this.#scope || path.startsWith(`${this.#scope}/`);
  }

  /** The folder of the app, library or entry point that a file is part of. */
  projectOf(path: string): string {
    let folder = posix.dirname(path);
    const isProject = (): boolean => PROJECT_MARKERS.some((name) => this.paths.has(`${folder}/${name}`));
    while (folder.length > this.root.length && !isProject()) folder = posix.dirname(folder);
    return folder;
  }

  /** Where a new file goes that the project of `path` shares. */
  sharedFolderFor(path: string): string {
    const project = this.projectOf(path);
    const candidates = [
      `${project}/src/app`,
      `${project}/src/lib`,
      `${project}/src`,
      `${project}/app`,
      project,
    ];
    const folder = candidates.find((name) => this.#hasFolder(name)) ?? project;
    if (this.inScope(folder)) return folder;
    return this.paths.has(this.#scope) ? posix.dirname(this.#scope) : this.#scope;
  }

  #hasFolder(folder: string): boolean {
    for (const path of this.paths) if (path.startsWith(`${folder}/`)) return true;
    return false;
  }

  #list(folder: DirEntry): void {
    for (const name of folder.subfiles) {
      if (EXTENSIONS.includes(posix.extname(name))) this.paths.add(posix.join(this.root, folder.path, name));
    }
    const inSources = folder.path.split('/').includes('src');
    for (const name of folder.subdirs) {
      const isOutput = !inSources && OUTPUT_FOLDERS.includes(name);
      if (name !== 'node_modules' && !name.startsWith('.') && !isOutput) this.#list(folder.dir(name));
    }
  }
}
