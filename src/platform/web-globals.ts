// Jest's jsdom environment hides these globals. The build has all code take them from here, bundled libraries too.
type Globals = typeof globalThis;

const find = <Name extends keyof Globals>(name: Name, module: string): Globals[Name] =>
  globalThis[name] ?? (globalThis.process?.getBuiltinModule?.(module) as Globals)?.[name];

export const TextDecoder = find('TextDecoder', 'util');
export const TextEncoder = find('TextEncoder', 'util');
export const ReadableStream = find('ReadableStream', 'stream/web');

function cloneWithV8(value: unknown): unknown {
  const { deserialize, serialize } = globalThis.process.getBuiltinModule('v8');
  return deserialize(serialize(value));
}

export const structuredClone = globalThis.structuredClone ?? cloneWithV8;
