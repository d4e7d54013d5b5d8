/** Puts the runs of one line in order from left to right: https://www.unicode.org/reports/tr9/#L2 */
export function reorderRuns<Run extends { readonly level: number }>(runs: readonly Run[]): Run[] {
  const ordered = [...runs];
  const highest = runs.reduce((level, run) => Math.max(level, run.level), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0; start < ordered.length; start++) {
      let end = start;
      while (end < ordered.length && ordered[end].level >= level) end++;
      for (let left = start, right = end - 1; left < right; left++, right--) {
        [ordered[left], ordered[right]] = [ordered[right], ordered[left]];
      }
      start = end;
    }
  }
  return ordered;
}
