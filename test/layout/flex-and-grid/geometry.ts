import { boxes } from '../../support/layout.ts';

const STYLE =
  '<style>body { width: 400px; font-size: 0; line-height: 0 } b { display: inline-block } table { border-spacing: 0 } td { padding: 0 }</style>';

/** The boxes of a snippet in 400 px. `[30x10]` stands for a word of that size, so that no font has a say. */
export const boxesOf = (html) =>
  boxes(STYLE + html.replace(/\[(\d+)x(\d+)\]/g, '<b style="width: $1px; height: $2px"></b>'));
