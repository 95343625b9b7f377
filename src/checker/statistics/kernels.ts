/** The WebAssembly kernels of `wasm/kernels.ts`. Addresses and lengths are bytes. */
import generated from "./kernels.generated.json" with { type: "json" };

export type ColumnOperation = (out: number, bytes: number, a: number, b: number) => void;

type Binary = "addScaled" | "multiply" | "divide" | "least" | "most" | "hypot" | "atan2";
type Unary = "root" | "magnitude" | "sin" | "cos" | "tan" | "asin" | "acos" | "atan";

export interface Kernels extends Record<Binary | Unary | "normal" | "uniform" | "rayleigh", ColumnOperation> {
  memory: { buffer: ArrayBuffer; grow(pages: number): void };
  prepare(): number;
  seed(value: number, share: number): void;
  fill(out: number, bytes: number, value: number): void;
  tally(values: number, bytes: number, totals: number, ...settings: number[]): void;
}

/** As much of the global as is used here; its full types come only with those of the DOM. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernels };
};

let loaded: { kernels: Kernels; start: number } | undefined;

/** The kernels, with `bytes` of free memory from `start`. */
export function loadKernels(bytes: number): { kernels: Kernels; start: number } {
  if (!loaded) {
    const code = Uint8Array.from(atob(generated.base64), (character) => character.charCodeAt(0));
    const kernels = new WebAssembly.Instance(new WebAssembly.Module(code)).exports;
    loaded = { kernels, start: kernels.prepare() };
  }
  const { memory } = loaded.kernels;
  const lacking = loaded.start + bytes - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / 65536));
  return loaded;
}
