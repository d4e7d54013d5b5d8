import type { LayoutMode } from '../contract.ts';
import { layoutContainer } from '../flex-and-grid/layout-container.ts';
import { flexContentWidths } from './content-widths.ts';
import { planFlex } from './plan-flex.ts';

export const flexMode: LayoutMode = {
  layout: (node, constraints, breakToken) => layoutContainer(node, constraints, breakToken, planFlex),
  contentWidths: flexContentWidths,
};
