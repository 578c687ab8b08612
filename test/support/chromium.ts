import { program } from './programs.js';

/** How to launch a Chromium that calls nobody by itself. */
export const chromiumOptions = () => ({
  executablePath: program('chromium'),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
});
