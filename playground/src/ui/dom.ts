export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}`);
  return element as T;
}

export const all = (selector: string, root: ParentNode = document): HTMLElement[] => [
  ...root.querySelectorAll<HTMLElement>(selector),
];

/** A copy of a `<template>`, and its parts by their `data-slot`. `texts` fills slots in. */
export function fromTemplate(id: string, texts: Record<string, string>): Record<string, HTMLElement> {
  const root = byId<HTMLTemplateElement>(id).content.children[0].cloneNode(true) as HTMLElement;
  const slots = Object.fromEntries(all('[data-slot]', root).map((element) => [element.dataset.slot, element]));
  for (const [name, text] of Object.entries(texts)) slots[name].textContent = text;
  return { ...slots, root };
}
