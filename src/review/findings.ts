import type { Finding, Reply } from "../engine/answer.ts";
import type { Answer, Session } from "../engine/session.ts";
import { anchorsOf } from "./context/patch.ts";
import type { Diff } from "./forge.ts";

/** Two messages about one line are one finding when they share this much of their words. */
const ALIKE = 0.5;

export function findingsOf(reply: Reply): Finding[] {
  return "findings" in reply ? reply.findings : [];
}

/** Ties each finding to its line of the diff, where it has one. A finding that was tied follows its line. */
export function placeFindings(reply: Reply, diff: Diff): Reply {
  if (!("findings" in reply)) return reply;
  const named = new Set(reply.findings.flatMap(({ path = "" }) => [path, bare(path)]));
  const files = new Map(
    diff.files.filter(({ path }) => named.has(path)).map((file) => [file.path, anchorsOf(file)]),
  );

  const findings = reply.findings.map((finding): Finding => {
    const path = [finding.path ?? "", bare(finding.path ?? "")].find((each) => files.has(each));
    const { line: said, anchor } = finding;
    const anchors = files.get(path ?? "");
    if (!anchors || said === undefined) return { ...finding, path: path ?? finding.path, anchor: undefined };
    const same = [...anchors].filter(([, id]) => id === anchor).map(([line]) => line);
    const [line = said] = same.sort((a, b) => Math.abs(a - said) - Math.abs(b - said));
    return { ...finding, path, line, anchor: anchors.get(line) };
  });
  return { ...reply, findings };
}

/** After a rebase the diff is the same, but its line numbers need not be. */
export function replaceFindings(session: Session, diff: Diff): Session {
  const [first, ...rest] = session.rounds.map((round) => ({
    ...round,
    answers: round.answers.map((answer) => ({ ...answer, reply: placeFindings(answer.reply, diff) })),
  }));
  return first ? { ...session, rounds: [first, ...rest] } : session;
}

export interface MergedFinding extends Finding {
  specialists: string[];
}

/** Everyone's findings, blocking ones first, with those that say the same of the same place made one. */
export function mergeFindings(answers: readonly Answer[]): MergedFinding[] {
  const all = answers
    .flatMap(({ specialist, reply }) =>
      findingsOf(reply).map((finding) => ({ ...finding, specialists: [specialist] })),
    )
    .sort((a, b) => Number(b.severity === "blocking") - Number(a.severity === "blocking"));
  const byPlace = new Map<string, MergedFinding[]>();
  return all.filter((finding) => {
    const place = JSON.stringify([finding.path, finding.line]);
    const there = byPlace.get(place) ?? [];
    const first = there.find(({ message }) => alike(message, finding.message));
    if (!first) return byPlace.set(place, [...there, finding]);
    first.specialists = [...new Set([...first.specialists, ...finding.specialists])];
    first.suggestion ??= finding.suggestion;
    return false;
  });
}

function alike(a: string, b: string): boolean {
  const [ours, theirs] = [wordsOf(a), wordsOf(b)];
  const shared = [...ours].filter((word) => theirs.has(word)).length;
  return a === b || shared / (ours.size + theirs.size - shared) > ALIKE;
}

function wordsOf(text: string): Set<string> {
  return new Set(text.toLowerCase().match(/[\p{L}\p{N}_]+/gu));
}

/** Models often copy a diff's prefix into the path. */
function bare(path: string): string {
  return path.replace(/^(\.|[ab])?\//, "");
}
