import type { Store } from "../../store/store.js";
import type { AlignmentRecord } from "../../trust/alignment.js";
import type { DecisionRecord, Exemplar as ExemplarOf, Proposal } from "../../trust/decision-record.js";
import type { AccuracyEvaluationResult, AlignmentEvaluationResult } from "../../trust/evaluation.js";
import type { CollapseMetrics } from "../../trust/metrics.js";
import type { MachineDefinition } from "./machine.js";
import type { ArbitrationResult, ConsensusResult, Costs, Session, SubmitArbitrationOptions, SubmitProposalOptions, TickResult } from "./session.js";
import type { Arbiter, Proposer, ProposerContext, RegisterArbiterOptions, RegisterProposerOptions } from "./specialist.js";
export interface Exemplar extends ExemplarOf<ProposerContext> {
}
/** One request to a model, with known secrets redacted. */
export interface LlmAuditEntry extends Costs {
    auditEntryId: string;
    timestamp: Date;
    sessionId: string;
    machineName: string;
    specialistId: string;
    modelId: string;
    requestUrl: string;
    requestHeaders: Record<string, string>;
    requestBody: Record<string, unknown>;
    /** Null where no answer came. */
    responseStatus: number | null;
    responseBody: string | null;
    error: string | null;
}
export interface DialOptions {
    /** A new memory store if left out. */
    store?: Store;
    /** Where keys, passwords and the provider's settings are looked up. `process.env` if left out. */
    env?: Record<string, string | undefined>;
}
/** The library on one store. A mistake in a call rejects with an `InputError`. */
export interface Dial {
    /** Also registers the specialists that the machine declares. */
    createSession(machine: MachineDefinition, metaJson?: Record<string, unknown>): Promise<Session>;
    getSession(sessionId: string): Promise<Session>;
    /** Oldest first. */
    getSessions(): Promise<Session[]>;
    /** Runs a new session until it ends or needs a person. A machine with no proposer gets `firstAvailable`. */
    runSession(machine: MachineDefinition, metaJson?: Record<string, unknown>): Promise<Session>;
    /** Takes one step in each session that has not ended, and is not in the middle of a step. */
    tick(): Promise<TickResult[]>;
    registerProposer(options: RegisterProposerOptions): Promise<Proposer>;
    registerArbiter(options: RegisterArbiterOptions): Promise<Arbiter>;
    getProposers(machineName: string): Promise<Proposer[]>;
    getArbiter(machineName: string): Promise<Arbiter | undefined>;
    enableSpecialist(specialistId: string): Promise<void>;
    /** It is no longer asked. Its registration and its alignment are kept. */
    disableSpecialist(specialistId: string): Promise<void>;
    /** Replaces the specialist's earlier proposal in the same round. */
    submitProposal(options: SubmitProposalOptions): Promise<Proposal>;
    getProposalsForRound(sessionId: string, roundId: string): Promise<Proposal[]>;
    /** What the arbiter makes of the proposals so far. Nothing is changed. */
    evaluateConsensus(sessionId: string): Promise<ConsensusResult>;
    /** Executes the arbiter's choice, or the transition that a person forces. */
    submitArbitration(options: SubmitArbitrationOptions): Promise<ArbitrationResult>;
    /** Moves the session with no arbitration. It counts for neither alignment nor metrics. */
    executeTransition(sessionId: string, transitionName: string, toState: string, reasoning?: string): Promise<Session>;
    getCollapseMetrics(machineName: string, state?: string): Promise<CollapseMetrics>;
    /** One record for each specialist and state in which it was compared with a person. */
    getAlignmentRecords(machineName: string, state?: string): Promise<AlignmentRecord[]>;
    getDecisionRecords(machineName: string): Promise<DecisionRecord[]>;
    /** The transitions that people forced, with what they were shown. */
    getExemplars(machineName: string): Promise<Exemplar[]>;
    evaluateAlignment(specialistId: string, machineName: string): Promise<AlignmentEvaluationResult>;
    evaluateAccuracy(specialistId: string, machineName: string): Promise<AccuracyEvaluationResult>;
    /** Oldest first. */
    getLlmAuditEntries(): Promise<LlmAuditEntry[]>;
    getStore(): Store;
    setStore(store: Store): void;
    /** Deletes all that the library keeps in the store. The state of reviews is left alone. */
    clear(): Promise<void>;
}
