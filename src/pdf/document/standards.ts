import type { Options, Standard } from '../../options/options.ts';

export const standardsOf = ({ standard = [] }: Options): readonly Standard[] => [...new Set([standard].flat())];

export const isArchival = (options: Options): boolean => standardsOf(options).some((name) => name.startsWith('PDF/A'));

export const isAccessible = (options: Options): boolean => standardsOf(options).includes('PDF/UA-1');
