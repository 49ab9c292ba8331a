import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** Builds one of the apps for production, and returns its folder, its script and that script's gzipped size. */
export function build(name) {
  const output = `tmp/bench/${name}`;
  execSync(`npx ng build bench --browser bench/apps/${name}.ts --output-path ${output}`, {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const folder = `${output}/browser`;
  const scripts = readdirSync(folder).filter((file) => file.endsWith('.js'));
  const script = scripts.map((file) => readFileSync(`${folder}/${file}`, 'utf8')).join('\n');
  return { folder, script, bytes: gzipSync(script, { level: 9 }).length };
}
