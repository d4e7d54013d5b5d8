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
    if (computed || !['property', 'key', 'exported'].includes(key)) namesIn(child, names);
  }
  return names;
}

type Statement = ReturnType<typeof parseAst>['body'][number];

function declaredBy(node: Statement): string[] | undefined {
  if (node.type === 'VariableDeclaration') return [...namesIn(node.declarations.map(({ id }) => id))];
  return 'id' in node ? [...namesIn(node.id)] : undefined;
}

/**
 * A bundler keeps an unused declaration wherever its value might have a side effect. In these libraries none has. Of the
 * statements that are bare expressions, those stay that match `needed`.
 */
export function dropUnused(source: string, needed = /^/): string {
  const isNeeded = ({ type, start, end }: Statement): boolean =>
    type !== 'ExpressionStatement' || needed.test(source.slice(start, end));
  const statements = parseAst(source)
    .body.filter(isNeeded)
    .map((node) => ({ node, declared: declaredBy(node) }));
  const kept = new Set(statements.filter(({ declared }) => !declared));
  for (const { node } of kept) {
    const used = namesIn(node);
    for (const statement of statements) if (statement.declared?.some((name) => used.has(name))) kept.add(statement);
  }
  return statements.flatMap((each) => (kept.has(each) ? source.slice(each.node.start, each.node.end) : [])).join('\n');
}

/** Moves some of a module's statements to a second, which imports from `firstId` what it needs of the others. */
export function splitModule(kept: string, moved: string, firstId: string): [first: string, second: string] {
  const declaredIn = (source: string): string[] => parseAst(source).body.flatMap((node) => declaredBy(node) ?? []);
  const usedIn = (source: string, names: string[]): string[] => {
    const used = namesIn(parseAst(source));
    return names.filter((name) => used.has(name));
  };
  const imports = kept.match(/^import .*;$/gm)?.join('\n') ?? '';
  const second = dropUnused(`${imports}\n${moved}`);
  const shared = usedIn(second, declaredIn(kept));
  const first = dropUnused(`${kept}\nexport { ${shared.map((name) => `${name} as shared_${name}`)} };`);
  const isLocal = (name: string): boolean => new RegExp(`\\b(let|const|var) ${name}\\b`).test(first);
  const lost = usedIn(first, declaredIn(moved)).filter((name) => !isLocal(name));
  if (lost.length > 0) throw new Error(`A library has changed, and its main part now needs ${lost}`);
  const taken = shared.map((name) => `shared_${name} as ${name}`);
  return [first, `import { ${taken} } from ${JSON.stringify(firstId)};\n${second}`];
}
