/** The DOM's `Element`, in a program that has the DOM's types. */
type PageElement = typeof globalThis extends { Element: { prototype: infer Instance } } ? Instance : never;

/** HTML as text, as bytes in any encoding, or in a browser as an element of the page. */
export type HtmlInput = string | Uint8Array | PageElement;
