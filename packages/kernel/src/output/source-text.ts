// Crystal prints an expression in one standard spacing, however it was typed. So does this, which
// also undoes the work of loaders that strip spaces, as tsx does.

const TOKEN =
  /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\[\s\S]|\$\{[^{}]*\}|[^`\\])*`|\.?\d(?:[eE][-+]\d|[\w.])*|[\p{ID_Continue}$#]+|\.\.\.|\?\.(?!\d)|=>|\+\+|--|[=!]==?|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|\S/gu;
const REGEX_LITERAL = /\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[\n])+\/\w*/y;
const COMMENT = /^\/[/*]/;
const OPERAND = /^(?:[\p{ID_Continue}$#"'`]|\.\d)/u;
const PREFIX_WORD =
  /^(?:await|case|const|delete|else|for|if|let|new|return|throw|typeof|var|void|while|yield)$/;
const INFIX = /^(?:in|instanceof|of|[-+*/%&|^<>=?]+|!==?)$/;

/** The body of the arrow function `source`, or the whole of any other function. */
export function expressionText(source: string): string {
  return respace(source).replace(/^\(\) => /, "");
}

function respace(source: string): string {
  let text = "";
  let previous = "";
  let followsOperand = false;
  // For each open bracket, how many `?` in it still lack their `:`.
  const questions = [0];

  TOKEN.lastIndex = 0;
  for (let found = TOKEN.exec(source); found !== null; found = TOKEN.exec(source)) {
    if (COMMENT.test(found[0])) continue;
    const regex: string | null = followsOperand ? null : regexAt(source, found.index);
    const token: string = regex ?? found[0];
    TOKEN.lastIndex = found.index + token.length;
    const depth = questions.length - 1;
    const open = questions[depth] ?? 0;
    const isMember = previous === "." || previous === "?.";
    previous = token;

    if (token === "++" || token === "--") {
      text += token;
    } else if ((followsOperand && INFIX.test(token)) || (token === ":" && open > 0)) {
      questions[depth] = open + Number(token === "?") - Number(token === ":");
      text += ` ${token} `;
      followsOperand = false;
    } else if (/^[,;:]$/.test(token) || (PREFIX_WORD.test(token) && !isMember)) {
      text += `${token} `;
      followsOperand = false;
    } else if (/^[)\]}]$/.test(token)) {
      questions.pop();
      text = text.trimEnd() + token;
      followsOperand = true;
    } else {
      if (/^[([{]$/.test(token)) questions.push(0);
      const isOperand: boolean = regex !== null || OPERAND.test(token);
      const isApart = followsOperand && (token === "{" || (isOperand && token[0] !== "`"));
      text += isApart ? ` ${token}` : token;
      followsOperand = isOperand;
    }
  }
  return text;
}

function regexAt(source: string, index: number): string | null {
  REGEX_LITERAL.lastIndex = index;
  return REGEX_LITERAL.exec(source)?.[0] ?? null;
}
