/** Starts `kernel.as`, whose functions take byte addresses in its memory. */

/** The kernel counts in steps of 1 / ONE, in two bytes. With finer steps, a layer's sums could outgrow four bytes. */
export const ONE = 256;

export interface Kernel {
  readonly memory: WebAssembly.Memory;
  /** The address of that many bytes of zeros. It may move `memory.buffer`. */
  reserve(bytes: number): number;
  layer(
    this: void,
    weights: number,
    scales: number,
    rows: number,
    columns: number,
    width: number,
    start: number,
    input: number,
    output: number,
  ): void;
  /** The same, and faster where many inputs are zero. */
  readonly sparseLayer: Kernel['layer'];
  step(ofWord: number, ofState: number, cells: number, size: number, output: number): void;
  rectify(input: number, other: number, size: number, output: number): void;
  expand(vector: number, scale: number, size: number, output: number): void;
  dot(vector: number, query: number, size: number): number;
}

/** `undefined` where WebAssembly is switched off, is forbidden by a policy, or lacks SIMD. */
export function startKernel(bytes: Uint8Array): Kernel | undefined {
  try {
    const { Instance, Module } = WebAssembly;
    return new Instance(new Module(new Uint8Array(bytes))).exports as unknown as Kernel;
  } catch {
    return undefined;
  }
}

/** Copies an array into the kernel's memory, and gives its address. */
export function place(
  kernel: Kernel,
  { buffer, byteOffset, byteLength }: Int8Array | Int16Array | Float32Array,
): number {
  const address = kernel.reserve(byteLength);
  new Int8Array(kernel.memory.buffer).set(new Int8Array(buffer, byteOffset, byteLength), address);
  return address;
}
