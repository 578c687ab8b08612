import { headerWords } from '../../../sheets/values/header.js';
import { findRate, findVolume } from '../../../sheets/values/unit.js';
import { says } from './match.js';
import { namesPlankton } from './taxa.js';

const PERCENT = /%|percent\w*|pourcent\w*|(?<![a-z])(?:pct|perc)(?![a-z])/gi;
const JOINING = /\b(?:of|the|in|de|du|l|en)\b/g;
const SAMPLE = /\b(?:sample|echantillon)\b/g;

/** The words of a percent header, such as `sample counted` from "% of the sample counted". */
function percentOf(header: string): string | undefined {
  const rest = header.replace(PERCENT, ' ');
  return rest === header ? undefined : headerWords(rest).replace(JOINING, '').trim();
}

/** "% of sample" may be the part that was counted, or each taxon's part of the catch. */
export const isPercentOfSample = (header: string): boolean => /^(?:sample|echantillon)$/.test(percentOf(header) ?? '');

/** "% counted", "Sample analysed (%)" or "% of sample", but not "% of females counted". */
export function namesPercentSplit(header: string): boolean {
  const rest = percentOf(header)?.replace(SAMPLE, '').trim();
  if (!rest) return isPercentOfSample(header);
  return /^(?:sub|sous)$/.test(rest) || (/^(?:sub )?\S+$/.test(rest) && says(rest, 'worked_through'));
}

/** Which of the two volumes whose ratio is a split a header could name. */
export function splitVolumeIn(header: string): 'subsample_volume' | 'sample_volume' | undefined {
  const isVolume = (findVolume(header) || says(header, 'volume_filtered')) && !findRate(header);
  if (!isVolume || /filt|settl|s[eé]diment|displac|bio|cell|%/i.test(header) || namesPlankton(header)) return undefined;
  if (says(header, 'subsample_volume') || says(header, 'worked_through')) return 'subsample_volume';
  return says(header, 'sample_volume') ? 'sample_volume' : undefined;
}
