/** Gives fontkit back what the build has moved out of it. Made by build/lean/fontkit.ts. */
declare module 'virtual:fontkit-extras' {
  export function extendFontkit(): void;
}
