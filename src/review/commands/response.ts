import type { Outcome } from "../outcome.ts";
import { plain } from "../views/markdown.ts";

/** The answer to one command. The reply, in Markdown, is worded once the machines have moved as far as they can. */
export interface Response {
  accepted: boolean;
  reply?: (outcomes: Outcome[]) => string;
}

export const ACCEPTED: Response = { accepted: true };

/** `text` is plain text, in which `code` may stand between backticks. */
export function refusal(text: string): Response {
  return { accepted: false, reply: () => plain(text) };
}
