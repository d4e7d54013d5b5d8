import type { Job } from '../options/job.ts';
import type { CodeBlockHook } from '../options/markdown-options.ts';
import type { Loader } from './resource.ts';

export interface HookSetting {
  readonly job: Job;
  readonly loader: Loader;
}

/** A hook of our own plugins, which use the conversion's fonts and give their own warnings. */
export interface ConversionHook extends CodeBlockHook {
  /** Gives `undefined` after a warning. `line` is that of the opening fence. */
  inConversion(source: string, setting: HookSetting, line: number | undefined): Promise<string | undefined>;
}

export const isConversionHook = (hook: CodeBlockHook): hook is ConversionHook => 'inConversion' in hook;
