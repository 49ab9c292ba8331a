import type { Rule } from '@angular-devkit/schematics';
import { moveImports, MATERIAL, OURS } from './imports.cjs';
import { findRoot, loadTypeScript, sourcesIn } from './workspace.cjs';

/** Has a workspace import `MatDialog` and all that goes with it from ngx-parley, and reports what it left. */
export function migrate(options: { path?: string }): Rule {
  return (tree, { logger }) => {
    const root = findRoot();
    const users = sourcesIn(tree, root, options.path).filter((path) => tree.read(path)?.includes(MATERIAL));
    if (!users.length) return logger.info('Nothing here uses MatDialog.');
    const ts = loadTypeScript(root);
    const left: string[] = [];
    let moved = 0;

    for (const path of users) {
      const bytes = tree.read(path) ?? Buffer.alloc(0);
      const text = bytes.toString();
      const outcome = Buffer.from(text).equals(bytes)
        ? moveImports(ts, path, text)
        : { text, notes: [{ line: 1, words: 'The file cannot be parsed: it is not UTF-8.' }] };
      left.push(...outcome.notes.map(({ line, words }) => `  ${path.slice(1)}:${line}  ${words}`));
      if (outcome.text === text) continue;
      tree.overwrite(path, outcome.text);
      moved++;
    }
    const summary = `Moved ${moved} ${moved === 1 ? 'file' : 'files'} to ${OURS}.`;
    logger.info([...(left.length ? ['To do by hand:', ...left, ''] : []), summary].join('\n'));
  };
}
