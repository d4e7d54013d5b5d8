import { minifySync, type Plugin } from 'vite';

/** The Node build keeps our own code readable. A file with none, such as the patterns for hyphens, need not be. */
export const minifyLibraries: Plugin = {
  name: 'minify-libraries',
  renderChunk(code, { fileName, moduleIds }) {
    return moduleIds.every((id) => id.includes('/node_modules/'))
      ? minifySync(fileName, code, { module: true }).code
      : null;
  },
};
