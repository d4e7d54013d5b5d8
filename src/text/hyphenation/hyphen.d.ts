declare module 'hyphen/hyphen.js' {
  /** The result puts a soft hyphen at each hyphenation point. */
  export default function createHyphenator(patterns: unknown, options: { html: boolean }): (text: string) => string;
}

declare module 'hyphen/patterns/*' {
  const patterns: unknown;
  export default patterns;
}
