import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const root = mkdtempSync(path.join(tmpdir(), 'ringnet-test-'));
process.on('exit', () => rmSync(root, { recursive: true, force: true }));

/** An empty folder that is removed when the tests end. */
export const scratchFolder = () => mkdtempSync(path.join(root, 'folder-'));
