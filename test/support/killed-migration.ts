// Brings a database up to date, and is killed just before the first statement that holds the given words.
import { Database } from '../../src/db/database.js';
import { migrate } from '../../src/db/migrate.js';
import { engineAt } from './old-install.js';

const [location, words] = process.argv.slice(2);
const engine = await engineAt(JSON.parse(location));

async function begin() {
  const transaction = await engine.begin();
  const run = (query) => (query.sql.includes(words) ? process.kill(process.pid, 'SIGKILL') : transaction.run(query));
  return { ...transaction, run };
}

await migrate(new Database({ ...engine, begin }));
process.exit(0);
