import type { Entry } from "../../engine/journal.ts";
import { retryConflicts } from "../../store/document.ts";
import { applyTrustEvent } from "../../trust/trust.ts";
import { Interrupted, MAX_INTERRUPTIONS } from "../forge.ts";
import { type Dossier, dossierFile, REMEMBERED_CALLS, withBackfilled } from "../state/dossier.ts";
import { changeOf, type Files, openFiles, type StateFile } from "../state/files.ts";
import { fitDossier } from "../state/fit.ts";
import { journalFile, type Line, LOGGED_TITLE } from "../state/journal.ts";
import { bookLines, ledgerFile } from "../state/ledger.ts";
import { countedIn, piecesIn, settledLive } from "./bench.ts";
import type { Hearing } from "./hear.ts";
import type { Historian } from "./survey.ts";

/**
 * Stores hearings in one commit, in their order. The dossier that marks a pull request as counted is in the same
 * commit as its evidence, so neither a second backfill, a live review nor a lost reply can count it again.
 */
export async function saveHearings({ store, pause }: Historian, hearings: Hearing[]): Promise<void> {
  if (hearings.length === 0) return;
  const machines = [...new Set(hearings.map((each) => each.case.bench.machine.name))];
  let interruptions = 0;
  await retryConflicts(async () => {
    try {
      const transaction = await store.begin();
      const files = openFiles(transaction);
      await files.load([
        ...machines.flatMap((name): StateFile<unknown>[] => [ledgerFile(name), journalFile(name)]),
        ...hearings.map((each) => dossierFile(each.case.subject.id)),
      ]);
      const changes = changesFor(files, machines, hearings);
      return changes.size === 0
        ? "committed"
        : await transaction.commit(changes, "Backfill past pull requests");
    } catch (error) {
      if (error instanceof Interrupted && interruptions++ < MAX_INTERRUPTIONS) return "conflict";
      throw error;
    }
  }, pause);
}

function changesFor(files: Files, machines: string[], hearings: Hearing[]): Map<string, string> {
  const now = new Date().toISOString();
  const dossiers = new Map<string, Dossier>();
  const bookings = machines.flatMap((name) => {
    const lines = hearings
      .filter((each) => each.case.bench.machine.name === name)
      .flatMap((hearing) => {
        const { id, title, head: commit } = hearing.case.subject;
        const { dossier, entries } = enter(dossiers.get(id) ?? files.get(dossierFile(id)), hearing, now);
        dossiers.set(id, dossier);
        const subject = { id, title: title.slice(0, LOGGED_TITLE), commit };
        return entries.map((entry): Line => ({ subject, backfill: true, entry }));
      });
    const ledger = files.get(ledgerFile(name));
    const events = lines.flatMap(({ entry }) => (entry.kind === "trust" ? entry.event : []));
    return bookLines(
      files,
      name,
      { ...ledger, trust: events.reduce(applyTrustEvent, ledger.trust) },
      lines,
      now,
    );
  });
  return new Map([
    ...bookings,
    ...[...dossiers].flatMap(([id, dossier]) => changeOf(files, dossierFile(id), dossier)),
  ]);
}

/** Adds to a subject's dossier what it does not yet hold of a hearing, and gives the entries for the journal. */
function enter(stored: Dossier, hearing: Hearing, at: string): { dossier: Dossier; entries: Entry[] } {
  const { bench, subject, response } = hearing.case;
  const calls = hearing.calls.filter(({ id }) => !stored.calls.includes(id));
  const entries = calls.map((call): Entry => ({ kind: "call", at, call }));
  const { id, kind, title } = subject;
  const paid: Dossier = {
    ...stored,
    subject: stored.subject.id ? stored.subject : { id, kind, title: title.slice(0, LOGGED_TITLE) },
    calls: [...stored.calls, ...calls.map((call) => call.id)].slice(-REMEMBERED_CALLS),
  };
  if (hearing.kind === "failed" || countedIn(stored, bench) || settledLive(stored, bench))
    return { dossier: calls.length > 0 ? fitDossier(paid) : stored, entries };

  const machine = bench.machine.name;
  const piece = { machine, login: response.by.login, evidence: hearing.evidence };
  const marked = { ...paid, backfilled: [...(stored.backfilled ?? []), piece] };
  const dockets = stored.dockets.map((docket) =>
    docket.machine === machine
      ? { ...docket, session: withBackfilled(docket.session, marked, machine) }
      : docket,
  );
  const earlier = piecesIn(stored, bench).map(({ votes }) => votes);
  const evidence = { ...hearing.evidence, countedFor: earlier.length > 0 ? earlier : undefined };
  return {
    dossier: fitDossier({ ...marked, dockets }),
    entries: [...entries, { kind: "trust", at, event: { kind: "evidence", evidence } }],
  };
}
