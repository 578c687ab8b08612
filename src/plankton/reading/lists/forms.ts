import { z } from 'zod';
import { ReadingOptions } from '../options.js';

export const ListFile = z.object({ file: z.file('Choose a file.') });

export const StationFile = ListFile.extend(ReadingOptions.pick({ dateOrder: true, decimalMark: true }).shape);
