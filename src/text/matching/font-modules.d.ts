/** Made by build/font-slices. */
declare module 'virtual:font-modules' {
  /** By file name: the whole font, or its slices. Each is deflated, in base64, and in one part or more. */
  export const FONT_MODULES: Readonly<Partial<Record<string, readonly (() => Promise<{ default: string }>[])[]>>>;
}
