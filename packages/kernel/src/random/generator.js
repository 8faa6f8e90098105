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
Object.defineProperty(exports, "__esModule", { value: true });
exports.RandomGenerator = void 0;
var node_buffer_1 = require("node:buffer");
var core_1 = require("@crystal-ts/core");
var uniform_js_1 = require("./uniform.js");
var DEFAULT_BYTES = 16;
/**
 * Gives Crystal's random methods to a class that defines `nextU`.
 * @crystal Random
 */
var RandomGenerator = /** @class */ (function (_super) {
    __extends(RandomGenerator, _super);
    function RandomGenerator() {
        return _super !== null && _super.apply(this, arguments) || this;
    }
    RandomGenerator.prototype.rand = function (bound) {
        return (0, uniform_js_1.uniform)(this, bound);
    };
    /**
     * True or false.
     * @crystal Random#next_bool
     */
    RandomGenerator.prototype.nextBool = function () {
        return (this.nextU() & 1) === 1;
    };
    /**
     * Any signed 32-bit integer.
     * @crystal Random#next_int
     */
    RandomGenerator.prototype.nextInt = function () {
        return this.nextU() | 0;
    };
    /**
     * A number from 0 to 1.
     * @crystal Random#next_float
     */
    RandomGenerator.prototype.nextFloat = function () {
        return (0, uniform_js_1.closedFraction)(this);
    };
    /**
     * That many random bytes, 16 by default. Given an array, it fills and returns that.
     * @crystal Random#random_bytes
     */
    RandomGenerator.prototype.randomBytes = function (target) {
        if (target === void 0) { target = DEFAULT_BYTES; }
        var bytes = typeof target === "number" ? allocate(target) : target;
        for (var at = 0, word = 0; at < bytes.length; at++, word >>>= 8) {
            if (at % 4 === 0)
                word = this.nextU();
            bytes[at] = word;
        }
        return bytes;
    };
    /**
     * `n` random bytes in hexadecimal.
     * @crystal Random#hex
     */
    RandomGenerator.prototype.hex = function (n) {
        if (n === void 0) { n = DEFAULT_BYTES; }
        return node_buffer_1.Buffer.from(this.randomBytes(n)).toString("hex");
    };
    /**
     * `n` random bytes in Base64.
     * @crystal Random#base64
     */
    RandomGenerator.prototype.base64 = function (n) {
        if (n === void 0) { n = DEFAULT_BYTES; }
        return node_buffer_1.Buffer.from(this.randomBytes(n)).toString("base64");
    };
    /**
     * `n` random bytes in the Base64 that is safe in a URL, by default without padding.
     * @crystal Random#urlsafe_base64
     */
    RandomGenerator.prototype.urlsafeBase64 = function (n, options) {
        if (n === void 0) { n = DEFAULT_BYTES; }
        if (options === void 0) { options = {}; }
        var text = node_buffer_1.Buffer.from(this.randomBytes(n)).toString("base64url");
        return options.padding ? text.padEnd(Math.ceil(text.length / 4) * 4, "=") : text;
    };
    return RandomGenerator;
}(core_1.Reference));
exports.RandomGenerator = RandomGenerator;
function allocate(size) {
    if (size < 0)
        throw new core_1.ArgumentError("Negative size: ".concat(size));
    if (!Number.isInteger(size) || size >= Math.pow(2, 31))
        throw new core_1.ArgumentError("Invalid size: ".concat(size));
    return new Uint8Array(size);
}
