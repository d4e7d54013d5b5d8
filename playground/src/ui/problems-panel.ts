import type { Outcome, Problem } from '../convert/messages.ts';
import { byId, fromTemplate } from './dom.ts';
import { formatCount, formatList } from './format.ts';
import { showView } from './frame.ts';
import type { SourcePanel } from './source-panel.ts';

const MAX_LISTED = 200;

function rowOf({ code, message, line, isInCss }: Problem, source: SourcePanel): HTMLElement {
  const { root, open } = fromTemplate('problem-row', {
    message,
    line: line ? `${isInCss ? 'CSS line' : 'Line'} ${line}` : '',
  });
  open.title = code;
  if (line) open.onclick = () => source.goToLine(line, isInCss);
  else open.toggleAttribute('disabled');
  return root;
}

/** Shows the warnings or the error of a conversion, and asks for leave to fetch where that is wanted. */
export function showProblems(outcome: Outcome, source: SourcePanel): void {
  const hasFailed = 'error' in outcome;
  const problems = hasFailed ? [outcome.error] : outcome.warnings;
  const listed = problems.slice(0, MAX_LISTED);
  const count = formatCount(problems.length, hasFailed ? 'error' : 'warning');
  const panel = byId<HTMLDetailsElement>('problems');
  source.underline(listed);
  panel.hidden = problems.length === 0;
  panel.classList.toggle('error', hasFailed);
  byId('problem-count').textContent =
    count + (listed.length < problems.length ? `, the first ${MAX_LISTED} listed` : '');
  byId('problem-list').replaceChildren(...listed.map((problem) => rowOf(problem, source)));

  byId('problem-badge').textContent = count;
  byId('show-problems').hidden = panel.hidden;
  byId('show-problems').onclick = () => {
    showView('edit');
    panel.open = true;
    byId('problem-list').focus();
  };

  byId('failure').hidden = !hasFailed;
  byId('failure-message').textContent = hasFailed ? outcome.error.message : '';
  const hosts = hasFailed ? [] : outcome.refusedHosts;
  byId('consent').hidden = hosts.length === 0;
  byId('consent-hosts').textContent = formatList(hosts);
}
