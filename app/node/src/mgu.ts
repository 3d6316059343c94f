#!/usr/bin/env node
// The command `mgu` under Node. The program runs in a worker, since only a worker can be given a large stack.
import { existsSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { isMainThread, Worker, workerData } from "node:worker_threads";
import { adaptStandardStreams, adaptToWindows, type FileSystem } from "./file-system";
import { fromWindows, isWindowsPath } from "./windows-paths";

interface Program {
  ENV: Record<string, string | undefined>;
  FS: FileSystem;
  callMain(words: string[]): number | undefined;
}

interface Settings {
  wasmBinary: Uint8Array;
  preRun: (program: Program) => void;
}

// Emscripten's loader, which the bundler leaves as a file of its own.
declare function require(name: "./program.js"): (settings: Settings) => Promise<Program>;

const cannotJudge = 2;
// The program checks its own stack of 32 MB, so Node's must outlast that.
const stackSizeMb = 900;

function fail(cause: unknown): never {
  const why =
    cause instanceof RangeError ? "the input is past mgu's limit on nesting or on memory" : String(cause);
  writeSync(2, `mgu: error: ${why}\n`);
  process.exit(cannotJudge);
}

async function run(words: string[]): Promise<never> {
  const program = await require("./program.js")({
    wasmBinary: readFileSync(join(__dirname, "program.wasm")),
    preRun: ({ ENV }) => Object.assign(ENV, process.env),
  });
  adaptStandardStreams(program.FS);
  if (process.platform === "win32") {
    adaptToWindows(program.FS);
    words = words.map((word) => (isWindowsPath(word, existsSync) ? fromWindows(word) : word));
  }
  process.exit(program.callMain(words));
}

if (isMainThread) {
  // Were the worker's streams piped to ours, Node would open those, and make them non-blocking.
  const options = {
    workerData: process.argv.slice(2),
    resourceLimits: { stackSizeMb },
    stdout: true,
    stderr: true,
  };
  new Worker(__filename, options).on("error", fail).on("exit", (status) => process.exit(status));
} else {
  run(workerData as string[]).catch(fail);
}
