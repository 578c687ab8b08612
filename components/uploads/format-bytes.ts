import { LOCALES, language } from '../../src/base/language.js';
import { bytesIn } from './bytes.js';

export const formatBytes = (bytes: number): string => bytesIn(LOCALES[language()], bytes);
