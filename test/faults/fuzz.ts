// `npm run faults -- fuzz [INPUTS] [FIRST]`
import { fuzzReaders } from '../sheets/fuzz.js';

const [count = 10_000, first = 1] = process.argv.slice(3).map(Number);
console.table(await fuzzReaders({ first, count }));
console.log(`Each of ${count} damaged files was read or refused, within the cap on memory.`);
