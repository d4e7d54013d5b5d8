// A module of its own, so that `import()` brings the names without the rest of gemoji's data.
export { nameToEmoji } from 'gemoji';
