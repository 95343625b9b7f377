// Lets `node --import ./register.mjs script.ts` run TypeScript; `ts-node --esm` fails on Node 20.
import { register } from "node:module";

register("ts-node/esm", import.meta.url);
