// What Emscripten's bridge to Node's files gets wrong: the standard streams, and the paths of Windows.
import { lstatSync } from "node:fs";
import { isatty } from "node:tty";
import { fromWindows, toWindows } from "./windows-paths";

const takePaths = [
  "lookupPath",
  "lstat",
  "mkdir",
  "open",
  "readdir",
  "readlink",
  "rmdir",
  "stat",
  "unlink",
] as const;
type Transfer = (...rest: unknown[]) => number;

export type FileSystem = Record<(typeof takePaths)[number], (path: string, ...rest: unknown[]) => unknown> & {
  ErrnoError: new (errno: number) => Error;
  streams: { tty: boolean }[];
  cwd: () => string;
  read: Transfer;
  write: Transfer;
};

// As WebAssembly numbers them.
const errors = { tryAgain: 6, invalid: 28 };

/** The program expects to wait for a stream, even for one that another process has made non-blocking. */
function blocking(transfer: Transfer, files: FileSystem): Transfer {
  const clock = new Int32Array(new SharedArrayBuffer(4));
  return (...rest) => {
    for (;;) {
      try {
        return transfer(...rest);
      } catch (error) {
        const { errno } = error as { errno?: number };
        // Windows reports the end of a pipe as an error that has no number.
        if (error instanceof files.ErrnoError && errno === undefined && transfer === files.read) return 0;
        if (errno !== errors.tryAgain) throw error;
        Atomics.wait(clock, 0, 0, 2);
      }
    }
  };
}

export function adaptStandardStreams(files: FileSystem): void {
  for (const [descriptor, stream] of files.streams.slice(0, 3).entries()) stream.tty = isatty(descriptor);
  const original = { ...files };
  files.read = blocking(original.read, original);
  files.write = blocking(original.write, original);
}

export function adaptToWindows(files: FileSystem): void {
  const original = { ...files };
  for (const name of takePaths) files[name] = (path, ...rest) => original[name](toWindows(path), ...rest);
  files.cwd = () => fromWindows(process.cwd());
  // Resolving a path asks this of each part, and knows only one way of being told that it is no link.
  files.readlink = (path) => {
    const isAboveShares = /^\/unc:(\/[^/]*)?$/.test(path);
    if (!isAboveShares) files.lstat(path);
    if (isAboveShares || !lstatSync(toWindows(path)).isSymbolicLink())
      throw new files.ErrnoError(errors.invalid);
    return fromWindows(original.readlink(toWindows(path)) as string);
  };
}
