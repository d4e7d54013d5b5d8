// What a person makes in the playground: a document, with its files and settings.

export type Language = 'html' | 'markdown';

export interface WorkFile {
  /** From the root of what was opened, with `/` between folders. */
  readonly path: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** An empty string leaves the matter to the document. */
export interface Settings {
  readonly paper: string;
  readonly orientation: string;
  readonly margin: string;
  readonly fitHeight: boolean;
  readonly theme: string;
  readonly header: string;
  readonly footer: string;
  readonly watermark: string;
  readonly contents: boolean;
  readonly archive: string;
  readonly accessible: boolean;
}

export interface Work {
  /** The document's place among the files. Its extension tells the language. */
  readonly path: string;
  readonly source: string;
  readonly css: string;
  readonly files: readonly WorkFile[];
  readonly settings: Settings;
  /** False for a shared document, until its reader agrees. */
  readonly mayFetch: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  paper: '',
  orientation: '',
  margin: '',
  fitHeight: false,
  theme: '',
  header: '',
  footer: '',
  watermark: '',
  contents: false,
  archive: '',
  accessible: false,
};

export const createWork = (parts: Pick<Work, 'path' | 'source'> & Partial<Work>): Work => ({
  css: '',
  files: [],
  settings: DEFAULT_SETTINGS,
  mayFetch: true,
  ...parts,
});
