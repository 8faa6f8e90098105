import { char } from "@crystal-ts/char";
import type { Job } from "../harness.js";

// Everyone starts from a one-character string, so our times include finding the `Char`.
const TEXTS: Readonly<Record<string, string>> = {
  English:
    "Order #48213 left the Leeds depot at 09:30 on Friday, and should reach Mrs. O'Neill by noon.\n",
  "mixed scripts":
    "Crème brûlée à 7,50 €; Москва — 12 °C. Καλημέρα, 東京タワー 333 m, مرحبا ٤٢, नमस्ते, 서울 😀 Ünye\n",
};

const LETTER = /\p{L}/u;
const UPPERCASE = /\p{Lu}/u;
const NUMBER = /\p{N}/u;
const CHANGES = /\p{Changes_When_Uppercased}/u;

export const jobs: readonly Job[] = Object.entries(TEXTS).flatMap(([name, text]): Job[] => {
  const items = [...text.repeat(100)];
  const operations = items.length;
  return [
    {
      name: `isLetter, ${name}`,
      operations,
      goal: 2,
      ours: () => items.reduce((sum, item) => (char(item).isLetter() ? sum + 1 : sum), 0),
      peers: {
        "\\p{L}": () => items.reduce((sum, item) => (LETTER.test(item) ? sum + 1 : sum), 0),
      },
    },
    {
      name: `isUppercase, ${name}`,
      operations,
      goal: 2,
      ours: () => items.reduce((sum, item) => (char(item).isUppercase() ? sum + 1 : sum), 0),
      peers: {
        "\\p{Lu}": () => items.reduce((sum, item) => (UPPERCASE.test(item) ? sum + 1 : sum), 0),
      },
    },
    {
      name: `isNumber, ${name}`,
      operations,
      goal: 2,
      ours: () => items.reduce((sum, item) => (char(item).isNumber() ? sum + 1 : sum), 0),
      peers: {
        "\\p{N}": () => items.reduce((sum, item) => (NUMBER.test(item) ? sum + 1 : sum), 0),
      },
    },
    {
      name: `upcase, ${name}`,
      operations,
      goal: 2,
      ours: () =>
        items.reduce(
          (sum, item) => (char(item).upcase().ord !== item.codePointAt(0) ? sum + 1 : sum),
          0,
        ),
      peers: {
        "\\p{CWU}": () => items.reduce((sum, item) => (CHANGES.test(item) ? sum + 1 : sum), 0),
        toUpperCase: () =>
          items.reduce((sum, item) => (item.toUpperCase() !== item ? sum + 1 : sum), 0),
      },
    },
  ];
});
