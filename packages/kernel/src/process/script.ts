// A template's values never enter the script's text. They travel as arguments, and the script names
// them through variables, whose content the shell does not parse.
import { ArgumentError, toS } from "@crystal-ts/core";

/** Text for `sh -c`, and the arguments that it finds in `$1` and onwards. */
export interface Script {
  readonly text: string;
  readonly args: readonly string[];
}

const SYNTAX = /\\[\s\S]|\$?\(\(|\$\(|<<<?|(?<=^|[\s;&|(])#|[\n'"`()]/g;

export function commandScript(command: string, args: Iterable<string> | null): Script {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is shell syntax
  const allArguments = '"${@}"';
  const text = command.includes(" ") ? command : `${command} ${allArguments}`;
  if (args !== null && !text.includes(allArguments)) {
    throw new ArgumentError(
      `Can't specify arguments in both command and args without including ${allArguments} into your command`,
    );
  }
  return { text, args: [...(args ?? [])] };
}

export function templateScript(template: TemplateStringsArray, values: readonly unknown[]): Script {
  // What is no escape in JavaScript, as sed's `\1`, leaves a piece with only its raw form.
  const pieces = template.raw.map((raw, index) => template[index] ?? raw);
  const args: string[] = [];
  const variableFor = (word: unknown): string => `_sh_value${args.push(toS(word))}`;
  const open: string[] = [];
  let body = "";
  for (const [index, value] of values.entries()) {
    const piece = pieces[index] ?? "";
    // A `#` straight after a value starts no comment.
    follow(index === 0 ? piece : `_${piece}`, open);
    // A `$` or `\` just before the value would join with what stands for it.
    const isDangling = open.at(-1) !== "'" && /[$\\]$/.test(piece.replace(/\\[\s\S]|\$\$/g, "_"));
    body += isDangling ? `${piece.slice(0, -1)}\\${piece.at(-1)}` : piece;
    body += reference(value, open, variableFor);
  }
  const assignments = args.map((_, index) => `_sh_value${index + 1}=\${${index + 1}}; `).join("");
  return { text: `${assignments}set --; ${body}${pieces.at(-1)}`, args };
}

function reference(value: unknown, open: string[], variableFor: (word: unknown) => string): string {
  if (open.includes("<<\n")) {
    throw new ArgumentError("Can't interpolate in or after a here-document: pipe from printf");
  }
  if (open.includes("((")) {
    // Some shells evaluate what a variable holds there.
    if (/^-?\d+$/.test(toS(value))) return toS(value);
    throw new ArgumentError("Only an integer can be interpolated into shell arithmetic");
  }
  const variables = (Array.isArray(value) ? value : [value]).map(variableFor);
  // This form gives exactly one word both inside and outside double quotes.
  const words = variables.map((name) => `\${${name}+"$${name}"}`);
  return open.at(-1) === "'" ? `'${words.join("' '")}'` : words.join(" ");
}

/** Updates the stack of quotes and brackets that are open, past the text `piece`. */
function follow(piece: string, open: string[]): void {
  SYNTAX.lastIndex = 0;
  for (let found = SYNTAX.exec(piece); found !== null; found = SYNTAX.exec(piece)) {
    const [token] = found;
    const inside = open.at(-1);
    if (inside === "'" || inside === "#") {
      // A backslash escapes nothing here.
      if (token[0] === "\\") SYNTAX.lastIndex--;
      if (token === (inside === "'" ? "'" : "\n")) open.pop();
      if (token === "\n" && inside === "#") SYNTAX.lastIndex--;
    } else if (token === inside && (token === '"' || token === "`")) open.pop();
    else if (token === "$(" || token === "`") open.push(token);
    else if (token === "$((") open.push("((", "(");
    else if (inside !== '"') followUnquoted(token, open);
  }
}

function followUnquoted(token: string, open: string[]): void {
  if (token === "((") open.push("((", "(");
  else if (token === ")" && open.at(-1)?.endsWith("(")) open.pop();
  else if (token === "<<" && !open.includes("((")) open.unshift("<<");
  else if (token === "\n" && open[0] === "<<") open[0] = "<<\n";
  else if (/^['"(#]$/.test(token)) open.push(token);
}
