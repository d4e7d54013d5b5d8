// Mermaid in the page, which it needs for measuring before its version 13.
import { CONFIG, type Mermaid, type Render } from './library.ts';

let count = 0;
let turn: Promise<unknown> = Promise.resolve();

async function renderInPage(source: string): Promise<string> {
  const library: typeof import('mermaid') & { createMermaid?: () => Mermaid } = await import('mermaid');
  const own = library.createMermaid?.();
  if (own) {
    own.initialize(CONFIG);
    return (await own.render('diagram', source)).svg;
  }
  if (typeof document === 'undefined') throw new Error('in a worker it takes Mermaid 13 or later');
  const mermaid = library.default;
  // The app may use the same Mermaid.
  const ownConfig = mermaid.mermaidAPI.getSiteConfig();
  const stage = document.createElement('div');
  stage.style.cssText =
    'all: initial; position: fixed; top: 0; left: 0; width: 100vw; opacity: 0; pointer-events: none';
  document.body.append(stage);
  try {
    mermaid.initialize(CONFIG);
    return (await mermaid.render(`pagewright-diagram-${count++}`, source, stage)).svg;
  } finally {
    mermaid.initialize(ownConfig);
    stage.remove();
  }
}

/** One after another, as each sets the configuration and puts it back. */
export const render: Render = (source) => {
  const svg = turn.then(() => renderInPage(source));
  turn = svg.catch(() => undefined);
  return svg;
};
