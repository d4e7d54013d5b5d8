// npm run bench -- [warm] [cold] [growth] [live] [--workloads file] [--only pattern] [--rounds count]
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { startEngine } from './engine-process.mjs';
import { ENGINES, isOurs } from './engines.mjs';
import { timeLiveElement } from './live-element.mjs';
import { GROWING, WORKLOADS as OWN_WORKLOADS } from './workloads.mjs';

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { workloads: text, only: text, rounds: text },
});
const WORKLOADS = values.workloads ? (await import(pathToFileURL(resolve(values.workloads)))).WORKLOADS : OWN_WORKLOADS;
const chosen = (entries) => Object.entries(entries).filter(([name]) => new RegExp(values.only ?? '').test(name));

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
/** The first third of the rounds warms an engine up. */
const afterWarmUp = (results) => results.slice(Math.floor(results.length / 3));
const rounded = (number, digits = 0) => Number(number.toFixed(digits));
const megabytes = (bytes) => rounded(bytes / 2 ** 20);

/** The engines take turns on each document. */
async function warm() {
  for (const [workload, make] of chosen(WORKLOADS)) {
    const engines = Object.keys(ENGINES).map(startEngine);
    const runs = engines.map(() => []);
    let rounds = Number(values.rounds ?? 90);
    for (let seed = 1; seed <= rounds; seed++) {
      const html = make(seed);
      for (const [index, engine] of engines.entries()) runs[index].push(await engine.convert(html));
      if (seed === 2 && !values.rounds && runs.some((results) => results[1].time > 800)) rounds = 15;
    }
    const times = runs.map((results) => median(afterWarmUp(results).map(({ time }) => time)));
    const fastestPeer = Math.min(...times.filter((_, index) => !isOurs(engines[index].name)));
    const rows = {};
    for (const [index, engine] of engines.entries()) {
      rows[engine.name] = {
        ms: rounded(times[index], 1),
        'times as fast as the fastest peer': rounded(fastestPeer / times[index], 2),
        kB: rounded(runs[index][0].size / 1000),
        'peak MB': megabytes(await engine.stop()),
      };
    }
    console.log(`${workload}, warm, median of ${afterWarmUp(runs[0]).length}`);
    console.table(rows);
  }
}

/** From the start of a Node process to its first PDF. */
async function cold() {
  const times = Object.fromEntries(Object.keys(ENGINES).map((name) => [name, []]));
  for (let seed = 1; seed <= 7; seed++) {
    const html = WORKLOADS.invoice(seed);
    for (const name of Object.keys(ENGINES)) {
      const start = performance.now();
      const engine = startEngine(name);
      await engine.convert(html);
      times[name].push(performance.now() - start);
      await engine.stop();
    }
  }
  console.log('invoice, in a new process, median of 7');
  console.table(Object.fromEntries(Object.entries(times).map(([name, list]) => [name, { ms: rounded(median(list)) }])));
}

/** Ten times the input, with the defaults. The sizes take turns, each in a process of its own. */
async function growth() {
  const rows = {};
  for (const [name, [size, make]] of chosen(GROWING)) {
    const runs = [size, size * 10].map((count) => ({ count, engine: startEngine('pagewright, tagged'), times: [] }));
    const rounds = Number(values.rounds ?? 15);
    for (let seed = 1; seed <= rounds; seed++) {
      for (const { count, engine, times } of runs) times.push((await engine.convert(make(count, seed))).time);
    }
    const [small, large] = runs.map(({ times }) => median(afterWarmUp(times)));
    for (const { engine } of runs) await engine.stop();
    const fresh = startEngine('pagewright, tagged');
    await fresh.convert(make(size * 10, 1));
    const memory = megabytes(await fresh.stop());
    rows[`${size} ${name}`] = {
      ms: rounded(small),
      'ms for ten times': rounded(large),
      ratio: rounded(large / small, 1),
      'peak MB': memory,
    };
  }
  console.table(rows);
}

/** A receipt in a browser, with and without an application round it. */
async function live() {
  const sizes = [0, 50_000];
  const runs = await timeLiveElement(sizes, Number(values.rounds ?? 90));
  const rowOf = (times) => ({ 'first ms': rounded(times[0]), 'warm ms': rounded(median(afterWarmUp(times)), 1) });
  console.table(
    Object.fromEntries(sizes.map((size, index) => [`a live element among ${size} others`, rowOf(runs[index])])),
  );
}

const PARTS = { warm, cold, growth, live };
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) await PARTS[name]();
