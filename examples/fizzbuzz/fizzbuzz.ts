export function divByThree(n: number): boolean {
  return n % 3 === 0;
}

export function divByFive(n: number): boolean {
  return n % 5 === 0;
}

export function divByFifteen(n: number): boolean {
  return divByThree(n) && divByFive(n);
}

/** What to say for `n`. Crystal would infer the same union, `Int32 | String`. */
export function answer(n: number): number | string {
  if (divByFifteen(n)) return "FizzBuzz";
  if (divByThree(n)) return "Fizz";
  return divByFive(n) ? "Buzz" : n;
}
