import { parseAst } from 'vite';

/** What to take out of a library, and what to put in its place. */
export type Cut = readonly [pattern: RegExp, replacement?: string];

/** Each cut must match, so that a new version of the library fails the build and not a user. */
export function cut(source: string, cuts: readonly Cut[]): string {
  return cuts.reduce((code, [pattern, replacement = '']) => {
    if (code.search(pattern) < 0) throw new Error(`A library has changed, and no longer has ${pattern}`);
    return code.replace(pattern, replacement);
  }, source);
}

function namesIn(node: unknown, names = new Set<string>()): Set<string> {
  if (typeof node !== 'object' || node === null) return names;
  const { type, name, computed } = node as Record<string, unknown>;
  if (type === 'Identifier') names.add(name as string);
  for (const [key, child] of Object.entries(node)) {
    if (computed || (key !== 'property' && key !== 'key')) namesIn(child, names);
  }
  return names;
}

/**
 * A bundler keeps an unused declaration wherever its value might have a side effect. In these libraries none has. Of the
 * statements that are bare expressions, those stay that match `needed`.
 */
export function dropUnused(source: string, needed = /^/): string {
  const isNeeded = ({ type, start, end }: { type: string; start: number; end: number }): boolean =>
    type !== 'ExpressionStatement' || needed.test(source.slice(start, end));
  const statements = parseAst(source)
    .body.filter(isNeeded)
    .map((node) => {
      const patterns =
        node.type === 'VariableDeclaration' ? node.declarations.map(({ id }) => id) : 'id' in node && [node.id];
      return { node, declared: patterns ? [...namesIn(patterns)] : undefined };
    });
  const kept = new Set(statements.filter(({ declared }) => !declared));
  for (const { node } of kept) {
    const used = namesIn(node);
    for (const statement of statements) if (statement.declared?.some((name) => used.has(name))) kept.add(statement);
  }
  return statements.flatMap((each) => (kept.has(each) ? source.slice(each.node.start, each.node.end) : [])).join('\n');
}
