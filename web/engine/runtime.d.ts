// What Emscripten makes of CMakeLists.txt. scripts/build-web tells the bundler where they are.

declare module "gfx-runtime" {
  interface Hooks {
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ): object;
  }

  export interface Runtime {
    HEAPU8: Uint8Array;
    _malloc(size: number): number;
    _free(address: number): void;
    _main(count: number, words: number): number;
    ___wrap_exit(status: number): never;
    _demo_start(name: number, panel: number, out: number): number;
    _demo_press(keys: number): number;
  }

  export default function createRuntime(hooks: Hooks): Promise<Runtime>;
}

declare module "gfx-runtime.wasm" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
