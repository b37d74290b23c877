import type { MachineDefinition } from "./machine.js";
export interface Session {
    sessionId: string;
    machineName: string;
    currentState: string;
    currentRoundId: string;
    /** With every transition written out as an object. */
    machine: MachineDefinition;
    history: TransitionRecord[];
    createdAt: Date;
    metaJson?: Record<string, unknown>;
    /** Only from `runSession`: why it stopped for a person. */
    waitingReason?: string;
}
export interface TransitionRecord {
    transitionName: string;
    reasoning: string;
    executionTimestamp: Date;
    /** The winning proposal's, or the person's who forced the transition. */
    metaJson?: Record<string, unknown>;
}
/** Each is left out where it is unknown, which is not zero. */
export interface Costs {
    costUSD?: number;
    latencyMsec?: number;
    numInputTokens?: number;
    numOutputTokens?: number;
}
export interface SubmitArbitrationOptions extends Costs {
    sessionId: string;
    /** The round that is meant. If the session has left it, nothing is changed. */
    roundId?: string;
    specialistId?: string;
    /** Forces this transition. `specialistId` must then name a person. */
    transitionName?: string;
    reasoning?: string;
    metaJson?: Record<string, unknown>;
}
/** What is given here wins over what the specialist's strategy returns. */
export interface SubmitProposalOptions extends Costs {
    sessionId: string;
    specialistId: string;
    /** The round that is meant. If the session has left it, the call fails. */
    roundId?: string;
    /** Left out, the specialist's strategy is asked. */
    transitionName?: string;
    reasoning?: string;
    metaJson?: Record<string, unknown>;
}
export interface ConsensusResult {
    consensusReached: boolean;
    winningProposalId?: string;
    reasoning: string;
}
export type ArbitrationPath = {
    type: "stale";
} | {
    type: "humanOverride";
    transitionName: string;
    toState: string;
} | {
    type: "notHuman";
} | {
    type: "invalidTransition";
    reason: string;
} | {
    type: "noProposals";
} | {
    type: "evaluate";
};
export interface ArbitrationResult extends Costs {
    arbitrationId: string;
    sessionId: string;
    roundId: string;
    specialistId?: string;
    stale: boolean;
    guardsPass: boolean;
    guardReason: string;
    winningProposalId?: string;
    transitionName?: string;
    toState?: string;
    reasoning?: string;
    executed: boolean;
    /** A person forced the transition. */
    isHuman: boolean;
    metaJson?: Record<string, unknown>;
}
export type TickStatus = "solicited" | "advanced" | "needs_human";
export interface TickResult {
    sessionId: string;
    machineName: string;
    status: TickStatus;
    currentState: string;
    /** With "solicited". */
    specialistId?: string;
    /** With "advanced", as is `transitionName`. */
    previousState?: string;
    transitionName?: string;
    /** Why it advanced, or why it needs a person. */
    reasoning?: string;
    /** What went wrong in this step, if anything did. */
    error?: string;
}
