/** A number as Crystal prints a `Float64`: the shortest digits that read back the same. */
export function formatFloat(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-4 && magnitude < 1e15) {
    return Number.isInteger(value) ? `${value}.0` : String(value);
  }
  const scientific = value.toExponential();
  return scientific.includes(".") ? scientific : scientific.replace("e", ".0e");
}

/** A safe integer as an `Int`, and any other number as a `Float64`. */
export function formatNumber(value: number): string {
  return Number.isSafeInteger(value) ? String(value) : formatFloat(value);
}
