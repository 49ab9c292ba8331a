// Runs commands at once, one for each core, in the order given. Each one's output is shown whole when it ends, with its time.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';

const waiting = process.argv.slice(2);
const failed = [];

async function run(command) {
  const startedAt = Date.now();
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  const seconds = Math.round((Date.now() - startedAt) / 1000);
  console.log(`${Buffer.concat(output)}${status === 0 ? 'Passed' : 'FAILED'} in ${seconds} s: ${command}\n`);
  if (status !== 0) failed.push(command);
}

async function work() {
  while (waiting.length && !failed.length) await run(waiting.shift());
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
for (const command of failed) console.error(`Failed: ${command}`);
if (failed.length) process.exitCode = 1;
