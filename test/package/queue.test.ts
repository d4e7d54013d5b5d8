import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copiedText } from '../support/pdf.ts';
import { folderWith, PATIENTLY, run, start } from '../support/processes.ts';

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

test('every PDF is written once, though a worker is killed in mid-job', { timeout: 240_000 }, async () => {
  const names = ['long', 'a', 'b', 'c', 'd', 'e'];
  const page = (name) => `<h1>Document ${name}</h1>${'<p>A line of text.</p>'.repeat(name === 'long' ? 8000 : 1)}`;
  const folder = folderWith(Object.fromEntries(names.map((name) => [`${name}.html`, page(name)])));
  const port = await freePort();
  const redis = start('redis-server', ['--port', String(port), '--bind', '127.0.0.1', '--save', ''], { cwd: folder });
  await expect.poll(() => String(redis.output), PATIENTLY).toContain('Ready to accept');

  const env = { ...process.env, REDIS_URL: `redis://127.0.0.1:${port}`, LOCK_MS: '4000' };
  const out = join(folder, 'out');
  const workers = [1, 2].map(() => start(process.execPath, ['examples/queue/worker.mjs', out], { env }));
  let killed = null;
  for (const worker of workers) {
    worker.child.stdout.on('data', () => {
      if (killed || !String(worker.output).includes('started doc-long')) return;
      killed = worker;
      worker.child.kill('SIGKILL');
    });
  }
  const files = names.map((name) => join(folder, `${name}.html`));
  expect(await run(process.execPath, ['examples/queue/enqueue.mjs', ...files], { env })).toMatchObject({ code: 0 });

  const written = () => workers.flatMap(({ output }) => String(output).match(/(?<=wrote ).*/g) ?? []).sort();
  const expected = names.map((name) => `doc-${name}.pdf`).sort();
  await expect.poll(written, PATIENTLY).toEqual(expected);
  expect(String(killed.output)).not.toContain('wrote doc-long');
  await expect.poll(() => readdirSync(out).sort(), PATIENTLY).toEqual(expected);
  for (const name of names)
    expect(copiedText(readFileSync(join(out, `doc-${name}.pdf`)))).toContain(`Document ${name}`);
});
