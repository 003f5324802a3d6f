// "For my driving": the published footprint over another distance and another electricity mix.

// Further than any car is driven.
const BEYOND_A_LIFE_KM = 500_000;

// The same shares, as parts of one.
export function realShares(shares) {
  const whole = shares.reduce((sum, [, share]) => sum + share, 0);
  return shares.map(([source, share]) => [source, share / whole]);
}

export const mixFactor = (shares, factors) =>
  realShares(shares).reduce((sum, [source, share]) => sum + factors[source] * share, 0);

// Cumulative kgCO₂e is a straight line: what building and delivery emitted, then so much a km.
// Without a `factor` of the reader's, the national one of the car's own edition is used, times
// the `ratio` of the reader's region.
export function lineOf(vehicle, { factor: own, ratio = 1 }) {
  const factor = own ?? vehicle.grid * ratio;
  const [upfront, perKm] = [vehicle.upfront, vehicle.perKm + ((vehicle.kwh ?? 0) / 100) * factor];
  return { vehicle, factor, upfront, perKm, at: (km) => upfront + perKm * km };
}

// Names the sentence for a crossing. One that is too near or too far gets no figure.
export function kindOf({ level, km }, { distance, yearlyKm }) {
  if (level) return "level";
  if (km === 0) return "always";
  if (km > distance) return km > BEYOND_A_LIFE_KM ? "never" : "later";
  return km < Math.max(100, yearlyKm / 10) ? "soon" : "overtakes";
}

// For each pair: which is cleaner in the long run, and from what distance (0 if always).
export function crossings(lines) {
  return lines.flatMap((first, index) =>
    lines.slice(index + 1).map((second) => {
      const [cleaner, other] = [first, second].sort(
        (a, b) => a.perKm - b.perKm || a.upfront - b.upfront,
      );
      const debt = cleaner.upfront - other.upfront;
      const level = debt === 0 && cleaner.perKm === other.perKm;
      return { cleaner, other, level, km: debt > 0 ? debt / (other.perKm - cleaner.perKm) : 0 };
    }),
  );
}
