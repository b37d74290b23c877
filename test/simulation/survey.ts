import { historyOf } from "./history.ts";
import { simulate } from "./simulate.ts";

/** Plays the histories of consecutive seeds. `reached` counts the histories in which each thing happened. */
export async function survey(
  from: number,
  count: number,
  report: (seed: number, violation: string) => void,
  stop?: AbortSignal,
) {
  const totals = { reached: new Map<string, number>(), played: 0, requests: 0, failed: 0 };
  for (let seed = from; seed < from + count && !stop?.aborted; seed++) {
    const { reached, violations, github } = await simulate(historyOf(seed));
    for (const what of reached) totals.reached.set(what, (totals.reached.get(what) ?? 0) + 1);
    totals.played++;
    totals.requests += github.requests.length;
    if (violations.length === 0) continue;
    totals.failed++;
    report(seed, violations[0]!);
  }
  return totals;
}
