/** One proposal, weighed by its author's alignment score. A person's weighs 1. */
export interface Ballot {
  id: string;
  choice: string;
  alignment: number;
}

export interface Consensus {
  /** The id of the winning ballot. Without one, a person decides. */
  winner?: string;
  margin: number | null;
  reasoning: string;
}

const NO_PROPOSALS: Consensus = { margin: null, reasoning: "No proposals" };

/** Sums of scores carry rounding errors, which must neither fail an exact margin nor break a tie. */
const ROUNDING = 1e-9;

/** Takes the earliest ballot. They must be in the order in which they were cast. */
export function firstProposal([first]: readonly Ballot[]): Consensus {
  if (!first) return NO_PROPOSALS;
  return { winner: first.id, margin: null, reasoning: `The first proposal is "${first.choice}"` };
}

/** Passes when the leading choice's share of all alignment exceeds the runner-up's by `threshold` or more. */
export function alignmentMargin(ballots: readonly Ballot[], threshold: number): Consensus {
  const [first] = ballots;
  if (!first) return NO_PROPOSALS;
  if (ballots.length === 1 && threshold <= 1) {
    return { winner: first.id, margin: 1, reasoning: "Single proposal, no competing proposals" };
  }

  const groups = new Map<string, { best: Ballot; score: number }>();
  for (const ballot of ballots) {
    const { best, score } = groups.get(ballot.choice) ?? { best: ballot, score: 0 };
    groups.set(ballot.choice, {
      best: ballot.alignment > best.alignment ? ballot : best,
      score: score + ballot.alignment,
    });
  }
  const ranked = [...groups.values()].sort((a, b) => b.score - a.score);
  const [leader, runnerUp] = ranked;
  if (!leader?.score)
    return { margin: null, reasoning: "Cold start: no alignment data, so a person decides" };

  const margin = (leader.score - (runnerUp?.score ?? 0)) / ranked.reduce((sum, { score }) => sum + score, 0);
  if (margin < ROUNDING) return { margin: 0, reasoning: "The leading proposals are tied" };
  const lead = `"${leader.best.choice}" leads by a margin of ${margin.toFixed(2)}`;
  return margin + ROUNDING >= threshold
    ? { winner: leader.best.id, margin, reasoning: `${lead}, which meets the threshold of ${threshold}` }
    : { margin, reasoning: `${lead}, below the threshold of ${threshold}` };
}
