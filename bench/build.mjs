import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/**
 * Builds one of the apps for production, and returns its folder, its script, and the gzipped sizes of all of it and of
 * what it starts with. A furnished app also has a Material select, reactive forms and the router. Any one build checks the
 * types of all the apps. With `development`, it is left as `ng serve` has it.
 */
export function build(name, { furnished = false, checksTypes = true, development = false } = {}) {
  const output = `tmp/bench/${furnished ? 'furnished-' : ''}${name}`;
  execSync(
    `npx ng build bench ${furnished ? '-c furnished' : ''} --browser bench/apps/${name}.ts --output-path ${output} ${development ? '--optimization false' : ''}`,
    {
      stdio: ['ignore', 'ignore', 'pipe'],
      env: { ...process.env, ...(!checksTypes && { NG_BUILD_TYPE_CHECK: '0' }) },
    },
  );
  const folder = `${output}/browser`;
  const scripts = readdirSync(folder).filter((file) => file.endsWith('.js'));
  const read = (files) => files.map((file) => readFileSync(`${folder}/${file}`, 'utf8')).join('\n');
  const size = (text) => gzipSync(text, { level: 9 }).length;
  // The page names its script, and preloads each chunk that the script imports at once.
  const page = read(['index.html']);
  const first = scripts.filter((file) => page.includes(file)).map((file) => read([file]));
  const script = read(scripts);
  return {
    folder,
    script,
    bytes: size(script),
    firstScript: first.join(),
    firstBytes: first.reduce((sum, text) => sum + size(text), 0),
  };
}
