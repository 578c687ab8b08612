import { createHash } from 'node:crypto';

/** Lets `text` be found again in the database without being stored there. */
export const digest = (text: string): string => createHash('sha256').update(text).digest('base64url');
