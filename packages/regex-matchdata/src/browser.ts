export * from "./api.js";
export { loadPcre2 } from "./pcre2/load-browser.js";
