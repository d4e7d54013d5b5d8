// A virtual grid with a pinned column, scrolled down and sideways.
import { AllCommunityModule, createGrid, ModuleRegistry } from 'ag-grid-community';

ModuleRegistry.registerModules([AllCommunityModule]);
document.querySelector('#app').innerHTML =
  '<div id="part"><h1>Stock</h1><div id="grid" style="height: 420px"></div></div>';
const months = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

createGrid(document.querySelector('#grid'), {
  rowSelection: { mode: 'multiRow' },
  selectionColumnDef: { pinned: 'left' },
  columnDefs: [{ field: 'article', pinned: 'left', filter: true }, ...months.map((field) => ({ field, width: 130 }))],
  rowData: Array.from({ length: 500 }, (_, row) => ({
    article: `Bolt${row}`,
    ...Object.fromEntries(months.map((month, index) => [month, row * 100 + index])),
  })),
  onFirstDataRendered({ api }) {
    api.getDisplayedRowAtIndex(202).setSelected(true);
    api.ensureIndexVisible(200, 'top');
    api.ensureColumnVisible('Dec');
  },
});

window.expected = ['Stock', 'Article', 'Dec', 'Bolt200', 'Bolt207', '20711'];
