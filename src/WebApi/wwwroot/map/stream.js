import { request } from "./api.js";

const RETRY_MS = 2000;

/** The service sends a sign of life every ten seconds. */
const SILENCE_MS = 25_000;

/**
 * Follows the stream for good. EventSource would do, but cannot send a token.
 * @param {(kind: string, data: {origin?: string}) => void} onEvent
 * @param {(isLive: boolean) => void} onConnection
 */
export async function follow(onEvent, onConnection) {
  for (;;) {
    const cut = new AbortController();
    const hangUp = () => cut.abort();
    let watchdog = setTimeout(hangUp, SILENCE_MS);
    addEventListener("offline", hangUp, { signal: cut.signal });
    try {
      const reader = /** @type {ReadableStream} */ ((await request("v1/stream", { signal: cut.signal })).body).pipeThrough(new TextDecoderStream()).getReader();
      onConnection(true);
      let rest = "";
      for (let part = await reader.read(); !part.done; part = await reader.read()) {
        clearTimeout(watchdog);
        watchdog = setTimeout(hangUp, SILENCE_MS);
        const blocks = (rest + part.value).split("\n\n");
        rest = blocks.pop() ?? "";
        for (const [, kind, data] of blocks.map((block) => /event: (\w+)\ndata: (.*)/s.exec(block)).filter((match) => match !== null)) {
          onEvent(kind, JSON.parse(data));
        }
      }
    } catch {
      // However it ended, the page is no longer live.
    }
    clearTimeout(watchdog);
    hangUp();
    onConnection(false);
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS * (0.5 + Math.random())));
  }
}
