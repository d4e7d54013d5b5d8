/** Made by build/font-slices. */
declare module 'virtual:font-modules' {
  /** By file name: the whole font, or its slices. Each is deflated, and in base64. */
  export const FONT_MODULES: Readonly<Partial<Record<string, readonly (() => Promise<{ default: string }>)[]>>>;
}
