"use strict";
// Crystal prints an expression in one standard spacing, however it was typed. So does this, which
// also undoes the work of loaders that strip spaces, as tsx does.
Object.defineProperty(exports, "__esModule", { value: true });
exports.expressionText = expressionText;
var TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\[\s\S]|\$\{[^{}]*\}|[^`\\])*`|\.?\d(?:[eE][-+]\d|[\w.])*|[\p{ID_Continue}$#]+|\.\.\.|\?\.(?!\d)|=>|\+\+|--|[=!]==?|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|\S/gu;
var REGEX_LITERAL = /\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[\n])+\/\w*/y;
var COMMENT = /^\/[/*]/;
var OPERAND = /^(?:[\p{ID_Continue}$#"'`]|\.\d)/u;
var PREFIX_WORD = /^(?:await|case|const|delete|else|for|if|let|new|return|throw|typeof|var|void|while|yield)$/;
var INFIX = /^(?:in|instanceof|of|[-+*/%&|^<>=?]+|!==?)$/;
/** The body of the arrow function `source`, or the whole of any other function. */
function expressionText(source) {
    return respace(source).replace(/^\(\) => /, "");
}
function respace(source) {
    var _a;
    var text = "";
    var previous = "";
    var followsOperand = false;
    // For each open bracket, how many `?` in it still lack their `:`.
    var questions = [0];
    TOKEN.lastIndex = 0;
    for (var found = TOKEN.exec(source); found !== null; found = TOKEN.exec(source)) {
        if (COMMENT.test(found[0]))
            continue;
        var regex = followsOperand ? null : regexAt(source, found.index);
        var token = regex !== null && regex !== void 0 ? regex : found[0];
        TOKEN.lastIndex = found.index + token.length;
        var depth = questions.length - 1;
        var open_1 = (_a = questions[depth]) !== null && _a !== void 0 ? _a : 0;
        var isMember = previous === "." || previous === "?.";
        previous = token;
        if (token === "++" || token === "--") {
            text += token;
        }
        else if ((followsOperand && INFIX.test(token)) || (token === ":" && open_1 > 0)) {
            questions[depth] = open_1 + Number(token === "?") - Number(token === ":");
            text += " ".concat(token, " ");
            followsOperand = false;
        }
        else if (/^[,;:]$/.test(token) || (PREFIX_WORD.test(token) && !isMember)) {
            text += "".concat(token, " ");
            followsOperand = false;
        }
        else if (/^[)\]}]$/.test(token)) {
            questions.pop();
            text = text.trimEnd() + token;
            followsOperand = true;
        }
        else {
            if (/^[([{]$/.test(token))
                questions.push(0);
            var isOperand = regex !== null || OPERAND.test(token);
            var isApart = followsOperand && (token === "{" || (isOperand && token[0] !== "`"));
            text += isApart ? " ".concat(token) : token;
            followsOperand = isOperand;
        }
    }
    return text;
}
function regexAt(source, index) {
    var _a, _b;
    REGEX_LITERAL.lastIndex = index;
    return (_b = (_a = REGEX_LITERAL.exec(source)) === null || _a === void 0 ? void 0 : _a[0]) !== null && _b !== void 0 ? _b : null;
}
