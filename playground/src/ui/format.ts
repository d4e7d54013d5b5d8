export const formatCount = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const formatBytes = (count: number): string =>
  count < 999_500 ? `${Math.max(1, Math.round(count / 1000))} kB` : `${(count / 1e6).toFixed(1)} MB`;

export const formatTime = (milliseconds: number): string =>
  milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;

export const formatList = (items: readonly string[]): string =>
  items.length > 4
    ? `${items.slice(0, 3).join(', ')} and ${items.length - 3} more`
    : new Intl.ListFormat('en-GB').format(items);
