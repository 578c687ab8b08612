import { z } from 'zod';
import { saying } from '../../../base/message.js';
import { ReadingOptions } from '../options.js';
import { words } from './words.js';

export const ListFile = z.object({ file: z.file(saying(words.chooseFile())) });

export const StationFile = ListFile.extend(ReadingOptions.pick({ dateOrder: true, decimalMark: true }).shape);
