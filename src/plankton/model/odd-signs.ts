/** Nearer to Greenwich or the equator, a mission may well lie on both sides. */
const CLEAR_OF_ZERO = 10;

/**
 * Of the whole degrees of latitude or longitude that a mission's samples lie at, with how many lie at each, those that
 * have the other sign than most, and would lie among them with it.
 */
export function oddSigns(samplesAt: ReadonlyMap<number, { readonly count: number }>): number[] {
  const degrees = [...samplesAt.keys()];
  const side = (sign: number): number =>
    [...samplesAt].reduce((sum, [degree, { count }]) => sum + (degree * sign > 0 ? count : 0), 0);
  return degrees.filter(
    (degree) =>
      Math.abs(degree) >= CLEAR_OF_ZERO &&
      Math.abs(degree) <= 180 - CLEAR_OF_ZERO &&
      degrees.some((other) => Math.abs(other + degree) <= 2) &&
      side(degree) <= side(-degree) / 2,
  );
}
