// Asks the C++, in a worker that is ended and replaced when an input runs away with it.
import type { Answers, Diagnostic } from "./answers";
import { byId } from "./dom";
import { withoutFlags } from "./flags";

const patienceSeconds = 8;
const longestRequest = 1_000_000;
const longestAnswer = 4_000_000;

/** Why there is no answer to show. */
export class Refusal extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export function limit(message: string): Refusal {
  return new Refusal({ severity: "error", kind: "limit", message });
}

function exchange(worker: Worker, message: string | Uint8Array, seconds?: number): Promise<string | null> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void =>
      reject(limit(`This input is too much for the playground: it took over ${seconds} seconds.`));
    const timer = seconds && window.setTimeout(giveUp, seconds * 1000);
    worker.onerror = worker.onmessage = (event: Event): void => {
      clearTimeout(timer);
      resolve(event instanceof MessageEvent ? (event.data as string | null) : null);
    };
    worker.postMessage(message);
  });
}

const script = URL.createObjectURL(new Blob([byId("worker").textContent], { type: "text/javascript" }));

async function startWorker(): Promise<Worker> {
  const binary = atob(byId("wasm").textContent);
  const code = new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  const started = new Worker(script);
  if (await exchange(started, code)) return started;
  started.terminate();
  throw limit("The checker could not start. It needs a browser that allows WebAssembly.");
}

let worker: Promise<Worker> | undefined;
let queue: Promise<unknown> = Promise.resolve();

async function send(request: string): Promise<string> {
  const current = await (worker ??= startWorker());
  try {
    const answer = await exchange(current, request, patienceSeconds);
    if (answer === null) throw limit("This input is nested too deeply, or is too large, for the playground.");
    return answer;
  } catch (error) {
    current.terminate();
    worker = undefined;
    throw error;
  }
}

/** Throws a `Refusal` when there is no answer. */
export async function ask<Command extends keyof Answers>(
  command: Command,
  fields: Record<string, string>,
): Promise<Answers[Command]> {
  const request = JSON.stringify({ ...fields, command });
  if (request.length > longestRequest) throw limit("This input is too large for the playground.");
  const sent = queue.then(() => send(request));
  queue = sent.catch(() => undefined);
  const text = await sent;
  if (text.length > longestAnswer) throw limit("The answer is too large to show. Try a smaller input.");
  const answer = JSON.parse(text, withoutFlags) as Answers[Command] & {
    refusal?: { diagnostics: [Diagnostic] };
  };
  if (answer?.refusal) throw new Refusal(answer.refusal.diagnostics[0]);
  return answer;
}
