import { main, puts } from "@crystal-ts/kernel";
import { greet } from "./greetings.js";

await main(() => greet(10, puts));
