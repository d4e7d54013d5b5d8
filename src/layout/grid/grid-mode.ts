import type { LayoutMode } from '../contract.ts';
import { layoutContainer } from '../flex-and-grid/layout-container.ts';
import { planGrid } from './plan-grid.ts';
import { gridContentWidths } from './size-grid.ts';

export const gridMode: LayoutMode = {
  layout: (node, constraints, breakToken) => layoutContainer(node, constraints, breakToken, planGrid),
  contentWidths: gridContentWidths,
};
