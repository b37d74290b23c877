import type { Sitting } from "../sitting.ts";
import { applyComment } from "./comments.ts";
import { parseCommands } from "./parse.ts";
import type { Response } from "./response.ts";
import { applyClosing, applyDismissals, applyReview, isOwnWriting } from "./reviews.ts";

/** Applies all that people have said and that is not yet handled, in the order they said it. */
export async function applyEvents(sitting: Sitting, justClosed: boolean): Promise<Map<string, Response[]>> {
  const { subject, dossier, tracks } = sitting;
  const responses = new Map<string, Response[]>();
  const handled = new Set(dossier.comments);

  const comments = subject.comments
    .filter((comment) => !handled.has(comment.id) && !comment.author.bot && !isOwnWriting(comment))
    .map((comment) => ({
      at: comment.createdAt,
      async apply(): Promise<void> {
        const commands = parseCommands(comment.body);
        if (commands.length > 0) responses.set(comment.id, await applyComment(sitting, comment, commands));
      },
    }));
  const reviews = subject.reviews.map((review) => ({
    at: review.submittedAt,
    async apply(): Promise<void> {
      for (const track of tracks) await applyReview(sitting, track, review);
    },
  }));

  for (const event of [...comments, ...reviews].sort((a, b) => a.at.localeCompare(b.at))) await event.apply();
  for (const track of tracks) {
    applyDismissals(sitting, track);
    if (justClosed) await applyClosing(sitting, track);
  }
  return responses;
}
