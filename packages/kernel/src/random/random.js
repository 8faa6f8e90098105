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
var __classPrivateFieldSet = (this && this.__classPrivateFieldSet) || function (receiver, state, value, kind, f) {
    if (kind === "m") throw new TypeError("Private method is not writable");
    if (kind === "a" && !f) throw new TypeError("Private accessor was defined without a setter");
    if (typeof state === "function" ? receiver !== state || !f : !state.has(receiver)) throw new TypeError("Cannot write private member to an object whose class did not declare it");
    return (kind === "a" ? f.call(receiver, value) : f ? f.value = value : state.set(receiver, value)), value;
};
var __classPrivateFieldGet = (this && this.__classPrivateFieldGet) || function (receiver, state, kind, f) {
    if (kind === "a" && !f) throw new TypeError("Private accessor was defined without a getter");
    if (typeof state === "function" ? receiver !== state || !f : !state.has(receiver)) throw new TypeError("Cannot read private member from an object whose class did not declare it");
    return kind === "m" ? f : kind === "a" ? f.call(receiver) : f ? f.value : state.get(receiver);
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.Random = void 0;
exports.rand = rand;
var generator_js_1 = require("./generator.js");
var secure_js_1 = require("./secure.js");
var uint64_js_1 = require("./uint64.js");
var uniform_js_1 = require("./uniform.js");
// PCG's 64-bit multiplier, and its halves.
var MULTIPLIER = 0x5851f42d4c957f2dn;
var MULTIPLIER_HIGH = 0x5851f42d;
var MULTIPLIER_LOW = 0x4c957f2d;
var shared;
function sharedRandom() {
    shared !== null && shared !== void 0 ? shared : (shared = new Random());
    return shared;
}
/**
 * The PCG32 generator, which gives Crystal's numbers for a seed. It is not for secrets: use
 * `Random.Secure` for those.
 *
 * @crystal Random, Random::PCG32
 * @example
 * const random = new Random(544558781);
 * [random.rand(6), random.rand(2147483647)]; // => [1, 29156737]
 */
var Random = /** @class */ (function (_super) {
    __extends(Random, _super);
    /**
     * Starts from a seed, or from the system's randomness. Each `sequence` gives other numbers.
     * @crystal Random.new
     */
    function Random(seed, sequence) {
        var _this = _super.call(this) || this;
        _Random_instances.add(_this);
        // Two 64-bit numbers in signed halves, since bigint arithmetic is many times slower.
        _Random_stateHigh.set(_this, 0);
        _Random_stateLow.set(_this, 0);
        _Random_incrementHigh.set(_this, 0);
        _Random_incrementLow.set(_this, 0);
        _this.newSeed(seed, sequence);
        return _this;
    }
    Object.defineProperty(Random, "DEFAULT", {
        /**
         * The generator behind `rand`, one for each thread.
         * @deprecated Use `rand`, or a `Random` of your own.
         * @crystal Random::DEFAULT
         */
        get: function () {
            return sharedRandom();
        },
        enumerable: false,
        configurable: true
    });
    Random.rand = function (bound) {
        return (0, uniform_js_1.uniform)(sharedRandom(), bound);
    };
    /**
     * True or false, from the generator behind `rand`.
     * @crystal Random.next_bool
     */
    Random.nextBool = function () {
        return sharedRandom().nextBool();
    };
    /**
     * Any signed 32-bit integer, from the generator behind `rand`.
     * @crystal Random.next_int
     */
    Random.nextInt = function () {
        return sharedRandom().nextInt();
    };
    /**
     * Starts again, as the constructor does.
     * @crystal Random::PCG32#new_seed
     */
    Random.prototype.newSeed = function (seed, sequence) {
        var start = (0, uint64_js_1.unsigned)(seed !== null && seed !== void 0 ? seed : Random.Secure.rand(uint64_js_1.TWO_64));
        var stream = (0, uint64_js_1.unsigned)(sequence !== null && sequence !== void 0 ? sequence : (seed == null ? Random.Secure.rand(uint64_js_1.TWO_64) : 0));
        __classPrivateFieldSet(this, _Random_instances, (stream << 1n) | 1n, "a", _Random_increment_set);
        __classPrivateFieldSet(this, _Random_instances, __classPrivateFieldGet(this, _Random_instances, "a", _Random_increment_get) + start, "a", _Random_state_set);
        this.nextU();
    };
    /**
     * The next 32 bits, as an unsigned integer.
     * @crystal Random::PCG32#next_u
     */
    Random.prototype.nextU = function () {
        var high = __classPrivateFieldGet(this, _Random_stateHigh, "f");
        var low = __classPrivateFieldGet(this, _Random_stateLow, "f");
        var productLow = Math.imul(low, MULTIPLIER_LOW) >>> 0;
        // The rounding error of this product is far too small to reach its upper half.
        var carried = Math.round(((low >>> 0) * MULTIPLIER_LOW - productLow) / uint64_js_1.TWO_32);
        var sumLow = productLow + (__classPrivateFieldGet(this, _Random_incrementLow, "f") >>> 0);
        var crossed = Math.imul(high, MULTIPLIER_LOW) + Math.imul(low, MULTIPLIER_HIGH);
        __classPrivateFieldSet(this, _Random_stateHigh, (crossed + carried + __classPrivateFieldGet(this, _Random_incrementHigh, "f") + (sumLow < uint64_js_1.TWO_32 ? 0 : 1)) | 0, "f");
        __classPrivateFieldSet(this, _Random_stateLow, sumLow | 0, "f");
        var mixedHigh = high ^ (high >>> 18);
        var mixedLow = low ^ ((low >>> 18) | (high << 14));
        var word = (mixedLow >>> 27) | (mixedHigh << 5);
        var rotation = high >>> 27;
        return ((word >>> rotation) | (word << -rotation)) >>> 0;
    };
    /**
     * Skips `delta` calls of `nextU`, in logarithmic time. A negative one goes back.
     * @crystal Random::PCG32#jump
     */
    Random.prototype.jump = function (delta) {
        var _a = [MULTIPLIER, __classPrivateFieldGet(this, _Random_instances, "a", _Random_increment_get)], multiplier = _a[0], increment = _a[1];
        for (var steps = BigInt.asUintN(64, (0, uint64_js_1.integer)(delta)); steps > 0n; steps >>= 1n) {
            if (steps & 1n)
                __classPrivateFieldSet(this, _Random_instances, __classPrivateFieldGet(this, _Random_instances, "a", _Random_state_get) * multiplier + increment, "a", _Random_state_set);
            increment = ((multiplier + 1n) * increment) % uint64_js_1.TWO_64;
            multiplier = (multiplier * multiplier) % uint64_js_1.TWO_64;
        }
    };
    /**
     * A second generator. From here on the two give unrelated numbers.
     * @crystal Random#split
     */
    Random.prototype.split = function () {
        var other = new Random(0);
        __classPrivateFieldSet(other, _Random_instances, __classPrivateFieldGet(this, _Random_instances, "a", _Random_state_get), "a", _Random_state_set);
        __classPrivateFieldSet(other, _Random_instances, __classPrivateFieldGet(this, _Random_instances, "a", _Random_increment_get), "a", _Random_increment_set);
        other.nextU();
        __classPrivateFieldSet(this, _Random_instances, ((__classPrivateFieldGet(this, _Random_instances, "a", _Random_increment_get) + 1n) << 1n) | 1n, "a", _Random_increment_set);
        return other;
    };
    /** The state and the increment, as `inspect` shows them. */
    Random.prototype.instanceVariables = function () {
        return { state: __classPrivateFieldGet(this, _Random_instances, "a", _Random_state_get), inc: __classPrivateFieldGet(this, _Random_instances, "a", _Random_increment_get) };
    };
    var _Random_instances, _Random_stateHigh, _Random_stateLow, _Random_incrementHigh, _Random_incrementLow, _Random_state_get, _Random_state_set, _Random_increment_get, _Random_increment_set;
    _Random_stateHigh = new WeakMap(), _Random_stateLow = new WeakMap(), _Random_incrementHigh = new WeakMap(), _Random_incrementLow = new WeakMap(), _Random_instances = new WeakSet(), _Random_state_get = function _Random_state_get() {
        return (0, uint64_js_1.joined)(__classPrivateFieldGet(this, _Random_stateHigh, "f"), __classPrivateFieldGet(this, _Random_stateLow, "f"));
    }, _Random_state_set = function _Random_state_set(value) {
        var _a;
        var _b, _c;
        _b = this, _c = this, _a = (0, uint64_js_1.halves)(value), ({ set value(_a) { __classPrivateFieldSet(_b, _Random_stateHigh, _a, "f"); } }).value = _a[0], ({ set value(_a) { __classPrivateFieldSet(_c, _Random_stateLow, _a, "f"); } }).value = _a[1];
    }, _Random_increment_get = function _Random_increment_get() {
        return (0, uint64_js_1.joined)(__classPrivateFieldGet(this, _Random_incrementHigh, "f"), __classPrivateFieldGet(this, _Random_incrementLow, "f"));
    }, _Random_increment_set = function _Random_increment_set(value) {
        var _a;
        var _b, _c;
        _b = this, _c = this, _a = (0, uint64_js_1.halves)(value), ({ set value(_a) { __classPrivateFieldSet(_b, _Random_incrementHigh, _a, "f"); } }).value = _a[0], ({ set value(_a) { __classPrivateFieldSet(_c, _Random_incrementLow, _a, "f"); } }).value = _a[1];
    };
    Random.crystalName = "Random::PCG32";
    /**
     * The system's cryptographic generator.
     *
     * @crystal Random::Secure
     * @example
     * Random.Secure.hex(8).length; // => 16
     */
    Random.Secure = new secure_js_1.SecureRandom();
    return Random;
}(generator_js_1.RandomGenerator));
exports.Random = Random;
function rand(bound) {
    return (0, uniform_js_1.uniform)(sharedRandom(), bound);
}
