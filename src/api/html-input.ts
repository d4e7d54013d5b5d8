/** What `querySelector` gives, in a program that has the DOM's types. `null` is refused at run time. */
type PageElement = typeof globalThis extends { Element: { prototype: infer Instance } } ? Instance | null : never;

/** HTML as text, as bytes in any encoding, or in a browser as an element of the page. */
export type HtmlInput = string | Uint8Array | PageElement;
