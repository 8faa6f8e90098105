// The package's ES module has no declarations. It is the build that a bundler can trim.
declare module "punycode/punycode.es6.js" {
  export function encode(text: string): string;
}
