// Opens a program from the user's disk.
import { ask } from "./checker";
import type { State } from "./state";

const largestKilobytes = 400;

/** The checker decodes the bytes, so that the page reads whatever the command does. */
export async function programIn(file: File): Promise<Partial<State>> {
  if (file.size > largestKilobytes * 1000)
    throw new Error(`The playground opens files of up to ${largestKilobytes} kB.`);
  if (/\.mli$/i.test(file.name)) throw new Error("The playground checks programs, and this is an interface.");
  const bytes = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) =>
    byte.toString(16).padStart(2, "0"),
  );
  const program = await ask("decode", { hexadecimal: bytes.join("") });
  return { program, dialect: /\.ml$/i.test(file.name) ? "ocaml" : "textbook", definition: "" };
}
