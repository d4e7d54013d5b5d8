// MathJax's reader of TeX, with the packages that most formulas need.
import { TeX } from '@mathjax/src/js/input/tex.js';
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js';
import '@mathjax/src/js/input/tex/amscd/AmsCdConfiguration.js';
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js';
import '@mathjax/src/js/input/tex/braket/BraketConfiguration.js';
import { Configuration } from '@mathjax/src/js/input/tex/Configuration.js';
import '@mathjax/src/js/input/tex/cancel/CancelConfiguration.js';
import '@mathjax/src/js/input/tex/cases/CasesConfiguration.js';
import '@mathjax/src/js/input/tex/color/ColorConfiguration.js';
import '@mathjax/src/js/input/tex/gensymb/GensymbConfiguration.js';
import { MathtoolsConfiguration } from '@mathjax/src/js/input/tex/mathtools/MathtoolsConfiguration.js';
import '@mathjax/src/js/input/tex/newcommand/NewcommandConfiguration.js';
import '@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js';
import { MacroMap } from '@mathjax/src/js/input/tex/TokenMap.js';
import '@mathjax/src/js/input/tex/verb/VerbConfiguration.js';
import { once } from '../../common/remember.ts';
import { UnknownCommand } from './formula-source.ts';

const PACKAGES = 'base ams amscd boldsymbol braket cancel cases color gensymb newcommand textmacros verb'.split(' ');
/** Characters of TeX that a formula may expand into. */
const LONGEST_EXPANSION = 50_000;

/** Setting up mathtools registers a class of tags for good, which holds on to its reader. So all readers share one. */
const sharedMathtools = once(() => {
  const { handler, items, options, postprocessors } = MathtoolsConfiguration;
  const { name } = Configuration.create('shared-mathtools', { handler, items, options, postprocessors });
  const tags: string = new TeX({ packages: ['base', 'mathtools'] }).parseOptions.options.tags;
  return { name, tags };
});

function addSign(parser: unknown, sign: unknown): void {
  (parser as { text: string }).text += sign;
}

/** People write `\text{max_len}` and `\text{50% off}`, and mean the signs. */
const plainSigns = new MacroMap('plain-signs', Object.fromEntries([...'_^&#%'].map((sign) => [sign, addSign])));
Configuration.create(plainSigns.name, { parser: 'text', priority: 0, handler: { character: [plainSigns.name] } });

export class TexInput<N, T, D> extends TeX<N, T, D> {
  constructor() {
    const { name, tags } = sharedMathtools();
    super({
      packages: [...PACKAGES, name],
      tags,
      textmacros: { packages: ['text-base', plainSigns.name] },
      maxBuffer: LONGEST_EXPANSION,
      ignoreDuplicateLabels: true,
      formatError(_: unknown, { id, message }: { id: string; message: string }) {
        throw id === 'UndefinedControlSequence' ? new UnknownCommand(message) : new Error(message);
      },
    });
    this.postFilters.add(() => {
      // MathJax would print "???".
      if (this.parseOptions.tags.redo)
        throw new Error('it refers to a \\label that no earlier formula with a \\tag has');
    });
  }

  addPackages(names: readonly string[]): void {
    for (const name of names) this.configuration.add(name, this);
  }
}
