// "For my driving": the published footprint over another distance and another electricity mix.

export function mixFactor(shares, factors) {
  const whole = shares.reduce((sum, [, share]) => sum + share, 0);
  return shares.reduce((sum, [source, share]) => sum + (factors[source] * share) / whole, 0);
}

// Cumulative kgCO₂e is a straight line: what building and delivery emitted, then so much a km.
// Without a factor of the reader's, the national one of the car's own edition is used.
export function lineOf(vehicle, electricityFactor) {
  const perKm = vehicle.perKm + ((vehicle.kwh ?? 0) / 100) * (electricityFactor ?? vehicle.grid);
  return { vehicle, upfront: vehicle.upfront, perKm, at: (km) => vehicle.upfront + perKm * km };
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
