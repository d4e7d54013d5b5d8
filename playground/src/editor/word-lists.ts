// Word puts a list on the clipboard as paragraphs that start with a typed marker.

const ITEM = /mso-list:\s*l(\d+)\s+level(\d+)/i;

function listFor(marker: string, document: Document): HTMLElement {
  const count = /^\(?(?:\d+\.)*(\d+|[a-z]+)[.)]$|^(?:\d+\.)*(\d+)$/i.exec(marker)?.slice(1).find(Boolean);
  if (!count) return document.createElement('ul');
  const list = document.createElement('ol');
  if (/^[aiAI]$/.test(count)) list.type = count;
  else if (Number(count) > 1) list.start = Number(count);
  return list;
}

export function rebuildWordLists(document: Document): void {
  /** The lists that the next item may join, outermost first. */
  let open: HTMLElement[] = [];
  let openId: string | undefined;
  for (const paragraph of document.querySelectorAll('p[style*="mso-list"]')) {
    const [, id, level] = ITEM.exec(paragraph.getAttribute('style') ?? '') ?? [];
    if (!level) continue;
    if (paragraph.previousElementSibling !== open[0] || (id !== openId && level === '1')) open = [];
    if (open.length === 0) openId = id;
    open = open.slice(0, Number(level));
    const marker = paragraph.querySelector('[style*="mso-list:ignore" i]');
    if (open.length < Number(level)) {
      const list = listFor(marker?.textContent?.trim() ?? '', document);
      if (open.length > 0) open.at(-1)?.lastElementChild?.append(list);
      else paragraph.before(list);
      open.push(list);
    }
    marker?.remove();
    const item = document.createElement('li');
    for (const name of ['font-family', 'font-size', 'color']) {
      item.style.setProperty(name, (paragraph as HTMLElement).style.getPropertyValue(name));
    }
    item.append(...paragraph.childNodes);
    open.at(-1)?.append(item);
    paragraph.remove();
  }
}
