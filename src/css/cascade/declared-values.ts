// https://drafts.csswg.org/css-cascade-5/#cascade-sort, for one list of matched rules.
import type { Declaration } from '../sheets/declaration-block.ts';
import { attributesIn } from '../sheets/template.ts';
import { DEFAULT_SHEET_RANK, HINT_RANK, STYLE_ATTRIBUTE_RANK } from './layers.ts';
import type { PropertyFilter } from './property-filter.ts';
import type { Source } from './rule-set.ts';
import type { CustomDeclaration } from './variables.ts';

export interface Declared {
  readonly declaration: Declaration;
  readonly source: Source;
}

export interface DeclaredValues {
  /** In ascending order of precedence, without the custom properties. */
  readonly standard: readonly Declared[];
  readonly custom: ReadonlyMap<string, CustomDeclaration>;
  /** The attributes that `attr()` reads. */
  readonly attributes: readonly string[];
  readonly setsContent: boolean;
}

/** Importance turns the order of origins and layers round, but a `style` attribute stays above the rules. */
function importantRank({ source: { rank } }: Declared): number {
  if (rank === DEFAULT_SHEET_RANK) return STYLE_ATTRIBUTE_RANK + 1;
  return rank === STYLE_ATTRIBUTE_RANK ? rank : -rank;
}

/** The highest rank that `revert` or `revert-layer` leaves in force, and `undefined` for any other value. */
export function rankAfterReverting(keyword: string | undefined, rank: number): number | undefined {
  if (keyword === 'revert') return Math.min(rank, HINT_RANK) - 1;
  return keyword === 'revert-layer' ? rank - 1 : undefined;
}

/** `sources` are in ascending order of precedence. */
export function sortDeclarations(sources: readonly Source[], filter: PropertyFilter | undefined): DeclaredValues {
  const normal: Declared[] = [];
  const important: Declared[] = [];
  for (const source of sources) {
    for (const declaration of source.block.declarations) {
      (declaration.syntax.isImportant ? important : normal).push({ declaration, source });
    }
  }
  const all = normal.concat(important.sort((a, b) => importantRank(a) - importantRank(b)));
  const standard: Declared[] = [];
  const custom = new Map<string, CustomDeclaration>();
  const ceilings = new Map<string, number>();
  const attributes = new Set<string>();
  for (const declared of all.reverse()) {
    const { declaration, source } = declared;
    if ('template' in declaration) for (const name of attributesIn(declaration.template)) attributes.add(name);
    if (declaration.type !== 'custom') {
      standard.push(declared);
      continue;
    }
    const { name } = declaration.syntax;
    if (custom.has(name) || source.rank > (ceilings.get(name) ?? Infinity)) continue;
    if (filter && !source.origin.isFromCaller && !filter.allowsName(name)) continue;
    const ceiling = rankAfterReverting(declaration.keyword, source.rank);
    if (ceiling === undefined) custom.set(name, declaration);
    else ceilings.set(name, ceiling);
  }
  const setsContent = standard.some(
    ({ declaration: { syntax } }) => syntax.name === 'content' || syntax.name === 'all',
  );
  return { standard: standard.reverse(), custom, attributes: [...attributes], setsContent };
}
