import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';

/** A fast voice. Speech that is cancelled before it would have ended does not count as heard. */
const MS_PER_CHARACTER = 20;

interface Utterance {
  text: string;
  endsAt: number;
  cutOff?: boolean;
}

const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const withoutMarkup = (ssml: string) =>
  ssml.replace(/<[^>]*>/g, '').replace(/&(\w+);/g, (all, name) => ENTITIES[name] ?? all);

/** Stands in for Speech Dispatcher, and keeps what Orca asks it to say. */
export class Listener {
  #utterances: Utterance[] = [];
  readonly #server = createServer((socket) => this.#serve(socket));

  async listen(path: string) {
    await once(this.#server.listen(path), 'listening');
  }

  close() {
    this.#server.close();
  }

  forget() {
    this.#utterances = [];
  }

  /** All that was said to its end. */
  heard(): string[] {
    return this.#utterances
      .filter(({ endsAt, cutOff }) => !cutOff && endsAt <= Date.now())
      .map(({ text }) => text);
  }

  transcript(): string {
    return this.#utterances.map(({ text, cutOff }) => (cutOff ? `(cut off: ${text})` : text)).join(' | ');
  }

  /** Resolves once nothing has been said for so long. */
  async silence(ms: number) {
    const start = Date.now();
    while (Date.now() < Math.max(start, this.#utterances.at(-1)?.endsAt ?? 0) + ms) await sleep(50);
  }

  #say(text: string) {
    const startsAt = Math.max(Date.now(), this.#utterances.at(-1)?.endsAt ?? 0);
    if (text) this.#utterances.push({ text, endsAt: startsAt + text.length * MS_PER_CHARACTER });
  }

  #cancel() {
    const now = Date.now();
    for (const utterance of this.#utterances.filter(({ endsAt }) => endsAt > now))
      Object.assign(utterance, { endsAt: now, cutOff: true });
  }

  #serve(socket: Socket) {
    const reply = (...lines: string[]) => socket.write(lines.map((line) => `${line}\r\n`).join(''));
    let message: string[] | undefined;
    createInterface({ input: socket, crlfDelay: Infinity })
      .on('error', () => socket.destroy())
      .on('line', (line) => {
        if (message && line !== '.') return void message.push(line);
        if (message) {
          this.#say(withoutMarkup(message.join(' ')).trim());
          message = undefined;
          return reply('225-1', '225 OK MESSAGE QUEUED');
        }
        const [command] = line.split(' ');
        if (command === 'SPEAK') message = [];
        if (command === 'CANCEL' || command === 'STOP') this.#cancel();
        if (command === 'GET' || command === 'HISTORY') reply('251-1');
        reply('200 OK');
      });
  }
}
