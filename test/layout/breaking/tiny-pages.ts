import { pageBoxes, pageTexts } from '../../support/layout.ts';

/** Four lines to a page. */
export const TINY = `<style>
  @page { size: 200px 80px }
  * { margin: 0; font: 10px/20px serif; orphans: 1; widows: 1 }
  table { border-spacing: 0 }
  td { padding: 0; vertical-align: top }
</style>`;

/** The words of each page, in the order of their boxes. */
export const wordsByPage = async (html) => (await pageTexts(TINY + html)).map((lines) => lines.join(' '));
export const boxesByPage = (html) => pageBoxes(TINY + html);
export const lines = (text) => text.split(' ').join('<br>');
