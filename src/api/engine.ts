// All that the public functions need beyond their options. They reach it through `#engine`, which package.json picks.
export { layOut } from '../convert.ts';
export { describeLayout } from './describe-layout.ts';
export { flowInto } from './flow-into.ts';
export { writeBytes } from './write-bytes.ts';
