// Runs one converter in a process of its own, so that its memory and its garbage are its own.
import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ENGINES } from './engines.mjs';

const FILE = fileURLToPath(import.meta.url);

export function startEngine(name) {
  const child = fork(FILE, [name], { serialization: 'advanced' });
  const ask = (message) =>
    new Promise((resolve, reject) => {
      const fail = (code) => reject(new Error(`${name} ended with ${code}`));
      child.once('exit', fail).once('message', (answer) => {
        child.off('exit', fail);
        resolve(answer);
      });
      child.send(message);
    });
  return {
    name,
    /** Resolves to `{ time, size }`, in milliseconds and bytes. */
    convert: (html) => ask({ html }),
    /** Resolves to the peak memory in bytes. */
    stop: () => ask({}).finally(() => child.disconnect()),
  };
}

if (process.argv[1] === FILE) {
  const starting = ENGINES[process.argv[2]]();
  process.on('message', async ({ html }) => {
    const engine = await starting;
    if (html === undefined) {
      const peak = (await engine.peakMemory?.()) ?? process.resourceUsage().maxRSS * 1024;
      await engine.close?.();
      process.send(peak);
      return;
    }
    const start = performance.now();
    const { length } = await engine.convert(html);
    process.send({ time: performance.now() - start, size: length });
  });
}
