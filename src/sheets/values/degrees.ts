const NUMBER = String.raw`(\d+(?:\.\d+)?)`;
const ANGLE = new RegExp(
  String.raw`^([-+NSEWO]?)\s*${NUMBER}(?:[°º:\s]+${NUMBER}(?:['′’:\s]+${NUMBER})?)?[°º'′’"″\s]*([NSEWO]?)$`,
  'i',
);

/** Degrees north or east, from `-63.31`, `63,31 W` or `63°18'36"W`. */
export function parseDegrees(text: string): number | undefined {
  const [, before, degrees, minutes = 0, seconds = 0, after] =
    ANGLE.exec(text.replace('−', '-').replace(',', '.')) ?? [];
  if (degrees === undefined || Number(minutes) >= 60 || Number(seconds) >= 60) return undefined;
  const angle = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
  return /[-SWO]/i.test(`${before}${after}`) ? 0 - angle : angle;
}
