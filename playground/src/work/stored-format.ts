// The form in which work is saved and shared. What any release wrote must open in every later one.
import { DEFAULT_SETTINGS, type Settings, type Work, type WorkFile } from './work.ts';

type Stored = Readonly<Record<string, unknown>>;

/** To change the format, add a step. The first turns version 1 into version 2. */
const MIGRATIONS: readonly ((older: Stored) => Stored)[] = [];

const isRecord = (value: unknown): value is Stored => typeof value === 'object' && value !== null;
const damaged = (): Error => new Error('It is damaged.');

function readFile(file: unknown): WorkFile {
  if (!isRecord(file) || typeof file.path !== 'string' || !(file.bytes instanceof Uint8Array)) throw damaged();
  return { path: file.path, bytes: file.bytes as WorkFile['bytes'] };
}

function readSettings(stored: unknown): Settings {
  const given = isRecord(stored) ? stored : {};
  const known = Object.entries(DEFAULT_SETTINGS).filter(([name, usual]) => typeof given[name] === typeof usual);
  return { ...DEFAULT_SETTINGS, ...Object.fromEntries(known.map(([name]) => [name, given[name]])) };
}

export function readWork(stored: unknown, migrations = MIGRATIONS): Work {
  const version = isRecord(stored) ? stored.version : undefined;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) throw damaged();
  if (version > migrations.length + 1) throw new Error('It was made by a newer playground. Reload this page.');
  const current = migrations.slice(version - 1).reduce((older, migrate) => migrate(older), stored as Stored);
  const { path, source, css = '', files = [], settings, mayFetch } = current;
  if (typeof path !== 'string' || typeof source !== 'string' || typeof css !== 'string' || !Array.isArray(files)) {
    throw damaged();
  }
  return {
    path,
    source,
    css,
    files: files.map(readFile),
    settings: readSettings(settings),
    mayFetch: mayFetch === true,
  };
}

export const writeWork = (work: Work): Work & { version: number } => ({ version: MIGRATIONS.length + 1, ...work });
