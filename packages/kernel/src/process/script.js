"use strict";
var __spreadArray = (this && this.__spreadArray) || function (to, from, pack) {
    if (pack || arguments.length === 2) for (var i = 0, l = from.length, ar; i < l; i++) {
        if (ar || !(i in from)) {
            if (!ar) ar = Array.prototype.slice.call(from, 0, i);
            ar[i] = from[i];
        }
    }
    return to.concat(ar || Array.prototype.slice.call(from));
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.commandScript = commandScript;
exports.templateScript = templateScript;
// A template's values never enter the script's text. They travel as arguments, and the script names
// them through variables, whose content the shell does not parse.
var core_1 = require("@crystal-ts/core");
var SYNTAX = /\\[\s\S]|\$?\(\(|\$\(|<<<?|(?<=^|[\s;&|(])#|[\n'"`()]/g;
function commandScript(command, args) {
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is shell syntax
    var allArguments = '"${@}"';
    var text = command.includes(" ") ? command : "".concat(command, " ").concat(allArguments);
    if (args !== null && !text.includes(allArguments)) {
        throw new core_1.ArgumentError("Can't specify arguments in both command and args without including ".concat(allArguments, " into your command"));
    }
    return { text: text, args: __spreadArray([], (args !== null && args !== void 0 ? args : []), true) };
}
function templateScript(template, values) {
    var _a;
    // What is no escape in JavaScript, as sed's `\1`, leaves a piece with only its raw form.
    var pieces = template.raw.map(function (raw, index) { var _a; return (_a = template[index]) !== null && _a !== void 0 ? _a : raw; });
    var args = [];
    var variableFor = function (word) { return "_sh_value".concat(args.push((0, core_1.toS)(word))); };
    var open = [];
    var body = "";
    for (var _i = 0, _b = values.entries(); _i < _b.length; _i++) {
        var _c = _b[_i], index = _c[0], value = _c[1];
        var piece = (_a = pieces[index]) !== null && _a !== void 0 ? _a : "";
        // A `#` straight after a value starts no comment.
        follow(index === 0 ? piece : "_".concat(piece), open);
        // A `$` or `\` just before the value would join with what stands for it.
        var isDangling = open.at(-1) !== "'" && /[$\\]$/.test(piece.replace(/\\[\s\S]|\$\$/g, "_"));
        body += isDangling ? "".concat(piece.slice(0, -1), "\\").concat(piece.at(-1)) : piece;
        body += reference(value, open, variableFor);
    }
    var assignments = args.map(function (_, index) { return "_sh_value".concat(index + 1, "=${").concat(index + 1, "}; "); }).join("");
    return { text: "".concat(assignments, "set --; ").concat(body).concat(pieces.at(-1)), args: args };
}
function reference(value, open, variableFor) {
    if (open.includes("<<\n")) {
        throw new core_1.ArgumentError("Can't interpolate in or after a here-document: pipe from printf");
    }
    if (open.includes("((")) {
        // Some shells evaluate what a variable holds there.
        if (/^-?\d+$/.test((0, core_1.toS)(value)))
            return (0, core_1.toS)(value);
        throw new core_1.ArgumentError("Only an integer can be interpolated into shell arithmetic");
    }
    var variables = (Array.isArray(value) ? value : [value]).map(variableFor);
    // This form gives exactly one word both inside and outside double quotes.
    var words = variables.map(function (name) { return "${".concat(name, "+\"$").concat(name, "\"}"); });
    return open.at(-1) === "'" ? "'".concat(words.join("' '"), "'") : words.join(" ");
}
/** Updates the stack of quotes and brackets that are open, past the text `piece`. */
function follow(piece, open) {
    SYNTAX.lastIndex = 0;
    for (var found = SYNTAX.exec(piece); found !== null; found = SYNTAX.exec(piece)) {
        var token = found[0];
        var inside = open.at(-1);
        if (inside === "'" || inside === "#") {
            // A backslash escapes nothing here.
            if (token[0] === "\\")
                SYNTAX.lastIndex--;
            if (token === (inside === "'" ? "'" : "\n"))
                open.pop();
            if (token === "\n" && inside === "#")
                SYNTAX.lastIndex--;
        }
        else if (token === inside && (token === '"' || token === "`"))
            open.pop();
        else if (token === "$(" || token === "`")
            open.push(token);
        else if (token === "$((")
            open.push("((", "(");
        else if (inside !== '"')
            followUnquoted(token, open);
    }
}
function followUnquoted(token, open) {
    var _a;
    if (token === "((")
        open.push("((", "(");
    else if (token === ")" && ((_a = open.at(-1)) === null || _a === void 0 ? void 0 : _a.endsWith("(")))
        open.pop();
    else if (token === "<<" && !open.includes("(("))
        open.unshift("<<");
    else if (token === "\n" && open[0] === "<<")
        open[0] = "<<\n";
    else if (/^['"(#]$/.test(token))
        open.push(token);
}
