// The minified and gzipped size of a bundle that imports one name.
import { bundleSize, SIZE_BUDGETS } from "../bundle-size.js";

for (const [packageName, exported] of SIZE_BUDGETS) {
  const kilobytes = (bundleSize(packageName, exported) / 1000).toFixed(2);
  console.log(`${`${exported} from ${packageName}`.padEnd(32)}${kilobytes.padStart(7)} kB`);
}
