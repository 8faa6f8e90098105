"use strict";
var __extends = (this && this.__extends) || (function () {
    var extendStatics = function (d, b) {
        extendStatics = Object.setPrototypeOf ||
            ({ __proto__: [] } instanceof Array && function (d, b) { d.__proto__ = b; }) ||
            function (d, b) { for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p]; };
        return extendStatics(d, b);
    };
    return function (d, b) {
        if (typeof b !== "function" && b !== null)
            throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
        extendStatics(d, b);
        function __() { this.constructor = d; }
        d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
    };
})();
var __classPrivateFieldGet = (this && this.__classPrivateFieldGet) || function (receiver, state, kind, f) {
    if (kind === "a" && !f) throw new TypeError("Private accessor was defined without a getter");
    if (typeof state === "function" ? receiver !== state || !f : !state.has(receiver)) throw new TypeError("Cannot read private member from an object whose class did not declare it");
    return kind === "m" ? f : kind === "a" ? f.call(receiver) : f ? f.value : state.get(receiver);
};
var __classPrivateFieldSet = (this && this.__classPrivateFieldSet) || function (receiver, state, value, kind, f) {
    if (kind === "m") throw new TypeError("Private method is not writable");
    if (kind === "a" && !f) throw new TypeError("Private accessor was defined without a setter");
    if (typeof state === "function" ? receiver !== state || !f : !state.has(receiver)) throw new TypeError("Cannot write private member to an object whose class did not declare it");
    return (kind === "a" ? f.call(receiver, value) : f ? f.value = value : state.set(receiver, value)), value;
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.SecureRandom = void 0;
var generator_js_1 = require("./generator.js");
var BATCH_SIZE = 256;
/** Draws on the system's cryptographic generator. */
var SecureRandom = /** @class */ (function (_super) {
    __extends(SecureRandom, _super);
    function SecureRandom() {
        var _this = _super !== null && _super.apply(this, arguments) || this;
        _SecureRandom_words.set(_this, new Uint32Array(BATCH_SIZE));
        _SecureRandom_left.set(_this, 0);
        return _this;
    }
    SecureRandom.prototype.nextU = function () {
        var _a;
        if (__classPrivateFieldGet(this, _SecureRandom_left, "f") === 0) {
            crypto.getRandomValues(__classPrivateFieldGet(this, _SecureRandom_words, "f"));
            __classPrivateFieldSet(this, _SecureRandom_left, BATCH_SIZE, "f");
        }
        return __classPrivateFieldGet(this, _SecureRandom_words, "f")[__classPrivateFieldSet(this, _SecureRandom_left, (_a = __classPrivateFieldGet(this, _SecureRandom_left, "f"), --_a), "f")];
    };
    var _SecureRandom_words, _SecureRandom_left;
    _SecureRandom_words = new WeakMap(), _SecureRandom_left = new WeakMap();
    SecureRandom.crystalName = "Random::Secure";
    return SecureRandom;
}(generator_js_1.RandomGenerator));
exports.SecureRandom = SecureRandom;
