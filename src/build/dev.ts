// `npm run dev` runs this again whenever a file changes.
import './assets.js';
import { command as serve } from '../cli/serve.js';

process.exitCode = await serve(['--dev', ...process.argv.slice(2)]);
