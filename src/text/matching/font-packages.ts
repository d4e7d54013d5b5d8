// The Fontsource packages that the project has installed, in Node: https://fontsource.org
import { platform } from '#platform';

export interface FontPackage {
  /** As in `open-sans`. */
  readonly id: string;
  readonly isVariable: boolean;
  readonly folder: URL;
}

/** Free families that have the widths of others. */
export const LOOK_ALIKES: ReadonlyMap<string, string> = new Map([
  ['calibri', 'carlito'],
  ['cambria', 'caladea'],
  ['georgia', 'gelasio'],
]);

/** The nearest come first. */
export function listFontPackages(): FontPackage[] {
  const { files } = platform;
  if (!files) return [];
  return files.packageFolders().flatMap((modules) =>
    [false, true].flatMap((isVariable) => {
      const scope = new URL(isVariable ? '@fontsource-variable/' : '@fontsource/', modules);
      const ids = files.list(scope).filter((id) => /^[a-z\d-]+$/.test(id));
      return ids.map((id) => ({ id, isVariable, folder: new URL(`${id}/`, scope) }));
    }),
  );
}

const keyOf = (name: string): string => name.replace(/[ -]/g, '');

/** The name, in lower case, only picks from the list. It never becomes part of a path. */
export function packageOf(family: string, packages: readonly FontPackage[]): FontPackage | undefined {
  const named = (name: string): FontPackage[] => packages.filter(({ id }) => keyOf(id) === keyOf(name));
  const others = named(LOOK_ALIKES.get(family) ?? family.replace(/var(iable)?$/, ''));
  return named(family)[0] ?? others.find(({ isVariable }) => isVariable) ?? others[0];
}
