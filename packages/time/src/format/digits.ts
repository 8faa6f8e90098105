const PAIRS: readonly string[] = /* @__PURE__ */ Array.from({ length: 100 }, (_, value) =>
  String(value).padStart(2, "0"),
);

export function twoDigits(value: number): string {
  return PAIRS[value] as string;
}

export function blankPadded(value: number): string {
  return value < 10 ? ` ${value}` : twoDigits(value);
}

export function threeDigits(value: number): string {
  return ((value / 100) | 0) + twoDigits(value % 100);
}

export function fourDigits(value: number): string {
  return twoDigits((value / 100) | 0) + twoDigits(value % 100);
}

export function sixDigits(value: number): string {
  return twoDigits((value / 10_000) | 0) + fourDigits(value % 10_000);
}

export function nineDigits(value: number): string {
  return threeDigits((value / 1_000_000) | 0) + sixDigits(value % 1_000_000);
}
