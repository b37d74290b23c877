/** A reply of 1 MB of text, with room for the JSON around it. */
const MAX_REPLY_BYTES = 1_200_000;

/** Node's timers fire at once when they are given more. */
const MAX_TIMER_MS = 2 ** 31 - 1;

export interface Deadline {
  seconds: number;
  signal: AbortSignal;
  msLeft(): number;
}

export function timerMs(seconds: number): number {
  return Math.min(MAX_TIMER_MS, Math.max(0, Math.ceil(seconds * 1000)));
}

export function deadlineIn(seconds: number): Deadline {
  const ms = timerMs(seconds);
  const end = performance.now() + ms;
  return { seconds, signal: AbortSignal.timeout(ms), msLeft: () => end - performance.now() };
}

export type Delivery =
  | { kind: "answered"; status: number; headers: Headers; text: string }
  /** `transient` if another try might go better. */
  | { kind: "failed"; reason: string; transient: boolean; status?: number };

/** Posts JSON and reads a reply of bounded size. No redirect is followed: it would take the request elsewhere. */
export async function post(
  url: string,
  headers: Record<string, string>,
  body: string,
  deadline: Deadline,
): Promise<Delivery> {
  const { host } = new URL(url);
  try {
    const response = await fetch(url, {
      method: "POST",
      headers,
      body,
      redirect: "manual",
      signal: deadline.signal,
    });
    const { status } = response;
    const refuse = (reason: string): Delivery => ({ kind: "failed", reason, transient: false, status });
    const text = await readBounded(response);
    if (status >= 300 && status < 400) {
      return refuse(
        `${host} answered with a redirect (${status}), which is not followed. Give the final URL.`,
      );
    }
    if (text === undefined) return refuse(`The reply from ${host} is too large: the limit is 1 MB.`);
    return { kind: "answered", status, headers: response.headers, text };
  } catch (error) {
    if (deadline.signal.aborted) {
      const reason = `The request to ${host} timed out after ${Number(deadline.seconds.toFixed(2))} seconds.`;
      return { kind: "failed", reason, transient: false };
    }
    return { kind: "failed", reason: `The request to ${host} failed: ${rootCause(error)}`, transient: true };
  }
}

async function readBounded(response: Response): Promise<string | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MAX_REPLY_BYTES) return undefined;
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

/** `fetch` says only "fetch failed"; the reason is further down. */
function rootCause(error: unknown): string {
  const inner = error instanceof AggregateError ? error.errors[0] : error instanceof Error && error.cause;
  return inner ? rootCause(inner) : messageOf(error);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
