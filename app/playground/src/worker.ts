// Runs the WebAssembly off the page's thread. The first message is its code, and each later one a request.

interface Instance {
  HEAPU8: Uint8Array;
  UTF8ToString(address: number): string;
  _room_for_request(size: number): number;
  _answer(): number;
}

// Emscripten's loader, which bundle.py puts ahead of this file.
declare function loadChecker(options: { wasmBinary: Uint8Array }): Promise<Instance>;

function answer(instance: Instance, request: string): string | null {
  try {
    const bytes = new TextEncoder().encode(request);
    const address = instance._room_for_request(bytes.length);
    instance.HEAPU8.set(bytes, address);
    return instance.UTF8ToString(instance._answer());
  } catch {
    // The browser's own stack or the memory ran out, and the C++ had no chance to tidy up.
    return null;
  }
}

onmessage = async ({ data: wasmBinary }: MessageEvent<Uint8Array>): Promise<void> => {
  const instance = await loadChecker({ wasmBinary }).catch(() => null);
  postMessage(instance ? "ready" : null);
  if (!instance) return;
  onmessage = ({ data: request }: MessageEvent<string>): void => postMessage(answer(instance, request));
};
