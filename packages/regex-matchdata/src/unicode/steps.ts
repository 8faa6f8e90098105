/** Reads a list of code points as the generated tables write it. */
export function readSteps(steps: string): number[] {
  let value = 0;
  return (steps.match(/\S+/g) ?? []).map((step) => {
    value += Number.parseInt(step, 36);
    return value;
  });
}
