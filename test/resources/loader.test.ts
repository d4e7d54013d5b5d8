import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { resolveUrl } from '../../src/resources/addresses.ts';
import { createLoader } from '../../src/resources/loader.ts';
import { boxes, createTestJob, warningsOf } from '../support/layout.ts';

function setUp(options) {
  const job = createTestJob(options);
  const loader = createLoader(job);
  const load = async (address, request = {}) => {
    const resource = await loader.load(resolveUrl(address, loader.baseUrl), { kind: 'picture', ...request });
    return resource && new TextDecoder().decode(resource.bytes);
  };
  return { load, warnings: job.warnings };
}

async function expectWarning(address, options, code, words, request) {
  const { load, warnings } = setUp(options);
  expect(await load(address, request)).toBeUndefined();
  expect(warnings).toMatchObject([{ code, message: expect.stringContaining(words) }]);
}

async function listen(answer = (_, response) => response.end('served')) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    answer(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const { port } = server.address();
  return { port, host: `127.0.0.1:${port}`, url: `http://127.0.0.1:${port}/`, requests };
}

const redirectTo = (location) => (_, response) => response.writeHead(302, { location }).end();
const anyHost = { allow: { network: 'any' } };

describe('files', () => {
  const root = mkdtempSync(join(tmpdir(), 'pagewright-'));
  const [inside, outside] = [join(root, 'site'), join(root, 'site-private')];
  for (const folder of [inside, outside]) mkdirSync(folder);
  writeFileSync(join(inside, 'é #1 100%.txt'), 'inside');
  writeFileSync(join(outside, 'other.css'), 'div { height: 7px }');
  symlinkSync(outside, join(inside, 'link'));
  const baseUrl = join(inside, 'index.html');
  const outsideUrl = pathToFileURL(join(outside, 'other.css')).href;
  afterAll(() => rmSync(root, { recursive: true }));

  test('beside the document are read, whatever their names', async () => {
    expect(await setUp({ baseUrl }).load('é %231 100%25.txt')).toBe('inside');
  });

  test('have a bare per cent sign in their address forgiven', async () => {
    expect(await setUp({ baseUrl }).load('é %231 100%.txt')).toBe('inside');
  });

  test.each([
    '../site-private/other.css',
    '%2e%2e/site-private/other.css',
    'link/other.css',
    'link/gone.css',
    outsideUrl,
  ])('elsewhere are refused: %#', (address) => expectWarning(address, { baseUrl }, 'resource-blocked', 'allow.files'));

  test('are read from the folders of allow.files', async () => {
    expect(await setUp({ baseUrl, allow: { files: [outside] } }).load('link/other.css')).toContain('7px');
  });

  test('are closed without a baseUrl', async () => {
    await expectWarning(outsideUrl, {}, 'resource-blocked', 'allow.files');
    await expectWarning('logo.png', {}, 'resource-failed', 'baseUrl');
  });

  test('that are missing, or folders, say so', async () => {
    await expectWarning('gone.png', { baseUrl }, 'resource-failed', 'no such file');
    await expectWarning('site', { baseUrl: root }, 'resource-failed', 'not a file');
  });

  test('are not opened by a <base>', async () => {
    const html = `<base href="${outsideUrl}"><link rel="stylesheet" href="other.css"><div id="box"></div>`;
    expect((await boxes(html, { baseUrl })).box[3]).toBe(0);
    expect((await boxes(html, { baseUrl, allow: { files: [outside] } })).box[3]).toBe(7);
  });

  test('are closed to a remote stylesheet, and to a redirect', async () => {
    const allow = { files: [outside], network: 'any' };
    const sheet = await listen((_, response) => response.end(`@import url(${outsideUrl});`));
    expect(await warningsOf(`<link rel="stylesheet" href="${sheet.url}">`, { baseUrl, allow })).toMatchObject([
      { code: 'resource-blocked', message: expect.stringContaining('may read no file') },
    ]);
    await expectWarning((await listen(redirectTo(outsideUrl))).url, { allow }, 'resource-blocked', 'file:');
  });
});

describe('the network', () => {
  test.each(['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])(
    'refuses loopback by default, spelled %s',
    async (host) => {
      const { port, requests } = await listen();
      await expectWarning(`http://${host}:${port}/`, { allow: {} }, 'resource-blocked', 'allow: { network: [');
      expect(requests).toEqual([]);
    },
  );

  test('is closed by none, and opened by any or a list of hosts', async () => {
    const { url, host } = await listen();
    await expectWarning(url, { allow: { network: 'none' } }, 'resource-blocked', 'allow.network');
    for (const network of ['any', [host], ['127.0.0.1']])
      expect(await setUp({ allow: { network } }).load(url)).toBe('served');
  });

  test('is checked again at each redirect', async () => {
    const target = await listen();
    const { url, host } = await listen(redirectTo(target.url));
    await expectWarning(url, { allow: { network: [host] } }, 'resource-blocked', target.host);
    expect(target.requests).toEqual([]);
    expect(await setUp(anyHost).load(url)).toBe('served');
  });

  test('gives up on a circle of redirects, and names an error status', async () => {
    await expectWarning((await listen(redirectTo('/'))).url, anyHost, 'resource-failed', 'redirects too often');
    await expectWarning(
      (await listen((_, response) => response.writeHead(404).end())).url,
      anyHost,
      'resource-failed',
      '404',
    );
  });

  test('loads in parallel, and each address once', async () => {
    const waiting = [];
    const { url, requests } = await listen((_, response) => {
      if (waiting.push(response) === 5) for (const each of waiting) each.end('served');
    });
    const { load } = setUp(anyHost);
    const texts = await Promise.all(['a', 'b', 'c', 'd', 'e', 'a', 'a#part'].map((path) => load(url + path)));
    expect([texts.join(), requests.length]).toEqual([Array(7).fill('served').join(), 5]);
  });

  test('stops at the signal', async () => {
    const controller = new AbortController();
    const { url } = await listen(() => controller.abort());
    await expect(setUp({ ...anyHost, signal: controller.signal }).load(url)).rejects.toMatchObject({ code: 'aborted' });
  });
});

describe('limits', () => {
  test('on time hold for a body that never ends', async () => {
    const { url } = await listen((_, response) => response.write('part'));
    await expectWarning(url, { ...anyHost, limits: { resourceTime: 100 } }, 'resource-failed', 'limits.resourceTime');
  });

  test('on size count the bytes after decompression', async () => {
    const body = gzipSync(Buffer.alloc(100_000, 'a'));
    const { url } = await listen((_, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(body));
    await expectWarning(
      url,
      { ...anyHost, limits: { resourceBytes: 10_000 } },
      'limit-exceeded',
      'limits.resourceBytes',
    );
    expect(await setUp(anyHost).load(url)).toHaveLength(100_000);
  });

  test.each([{ resources: 1 }, { totalResourceBytes: 10 }])('%j holds for all resources together', async (limits) => {
    const { url } = await listen();
    const { load, warnings } = setUp({ ...anyHost, limits });
    expect([await load(`${url}a`), await load(`${url}b`)]).toEqual(['served', undefined]);
    expect(warnings[0].message).toContain(`limits.${Object.keys(limits)[0]}`);
  });
});

describe('loadResource', () => {
  test('adds headers, which do not follow a redirect to another origin', async () => {
    const target = await listen();
    const first = await listen(redirectTo(target.url));
    const loadResource = (url, next) => next(url, { headers: { authorization: 'token' } });
    expect(await setUp({ ...anyHost, loadResource }).load(first.url)).toBe('served');
    expect([first, target].map(({ requests }) => requests[0].headers.authorization)).toEqual(['token', undefined]);
  });

  test('maps any scheme, but its next keeps to allow', async () => {
    const { url } = await listen();
    expect(await setUp({ loadResource: () => new TextEncoder().encode('mapped') }).load('cid:logo')).toBe('mapped');
    await expectWarning('cid:logo', { loadResource: (_, next) => next(url) }, 'resource-blocked', 'allow.network');
  });

  test('that throws is a warning', () =>
    expectWarning(
      'cid:logo',
      { loadResource: () => Promise.reject(new Error('no store')) },
      'hook-failed',
      'no store',
    ));
});

test('data URLs are decoded, with the network closed', async () => {
  const { load } = setUp();
  expect(
    await Promise.all(['data:,a%20b', 'data:text/plain;base64,w6 k', 'data:,100%'].map((url) => load(url))),
  ).toEqual(['a b', 'é', '100%']);
  await expectWarning('data:;base64,*', {}, 'resource-failed', 'base64');
});
