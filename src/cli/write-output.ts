import { savePdf } from '../api/save-pdf.ts';
import { STANDARD_STREAM } from './plan.ts';

export async function writeOutput(output: string, pdf: Uint8Array): Promise<void> {
  if (output === STANDARD_STREAM) await new Promise((resolve) => process.stdout.write(pdf, resolve));
  else await savePdf(pdf, output);
}
