const MAX_NAMES = 1024;
const MAX_NAME_LENGTH = 128;

/** Remembers the text for each name. Keys and sources recur, and escaping them again is slow. */
export function memoize(textFor: (name: string) => string): (name: string) => string {
  const texts = new Map<string, string>();
  return (name) => {
    const known = texts.get(name);
    if (known !== undefined) return known;
    const text = textFor(name);
    if (texts.size === MAX_NAMES) texts.clear();
    if (name.length <= MAX_NAME_LENGTH) texts.set(name, text);
    return text;
  };
}
