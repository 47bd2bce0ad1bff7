// gfx.js: the command under Node, and the page's worker in a browser.
import { nodeSystem } from "./node_system.js";
import { Program } from "./program.js";
import { serve } from "./worker.js";

async function runCommand(): Promise<void> {
  const program = await Program.load(await nodeSystem());
  process.exitCode = program.command(process.argv.slice(2));
}

if ("importScripts" in globalThis) {
  serve();
} else {
  runCommand().catch((error: unknown) => {
    console.error(`gfx: ${String(error)}`);
    process.exitCode = 1;
  });
}
