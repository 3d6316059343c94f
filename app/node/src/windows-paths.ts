// The program knows only POSIX paths. On Windows it sees C:\a as /c:/a, and \\host\share as /unc:/host/share.

export function fromWindows(path: string): string {
  return path
    .replaceAll("\\", "/")
    .replace(/^\/\/\?\/(?=[a-z]:)/i, "")
    .replace(/^[a-z]:(?=\/)/i, (drive) => `/${drive.toLowerCase()}`)
    .replace(/^\/\//, "/unc:/");
}

export function toWindows(path: string): string {
  return path.replace(/^\/unc:\//, "//").replace(/^\/([a-z]:)(\/|$)/i, "$1/");
}

/** Whether a word of the command line is a path, as against an expression such as `\x. x`. */
export function isWindowsPath(word: string, exists: (path: string) => boolean): boolean {
  return /^([a-z]:[\\/]|\.\.?\\)/i.test(word) || (word.includes("\\") && exists(word));
}
