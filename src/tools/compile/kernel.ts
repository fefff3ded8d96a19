import { readFileSync } from 'node:fs';

interface Compiler {
  compileString(
    source: string,
    options: object,
  ): Promise<{ binary: Uint8Array | null; stderr: { toString(): string } }>;
}

/** A variable hides the package from TypeScript. Its declarations would change the types of arrays in all our code. */
const COMPILER: string = 'assemblyscript/asc';

/** Compiles a kernel from AssemblyScript to WebAssembly. */
export async function compileKernel(path: string): Promise<Uint8Array> {
  const compiler = (await import(COMPILER)) as Compiler;
  const options = { enable: ['simd'], optimizeLevel: 3, runtime: 'stub', noAssert: true };
  const { binary, stderr } = await compiler.compileString(readFileSync(path, 'utf8'), options);
  if (!binary) throw new Error(`${path} does not compile:\n${stderr.toString()}`);
  return binary;
}
