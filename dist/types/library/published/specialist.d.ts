import type { Proposal } from "../../trust/decision-record.js";
import type { ArbiterSettings, ProposerSettings, TransitionDefinition } from "./machine.js";
import type { ConsensusResult, Costs, TransitionRecord } from "./session.js";
export interface ProposerContext {
    sessionId: string;
    currentState: string;
    prompt: string;
    transitions: Record<string, TransitionDefinition>;
    history: TransitionRecord[];
    /** The session's. */
    metaJson?: Record<string, unknown>;
}
export interface ProposerStrategyResult extends Costs {
    transitionName: string;
    /** Must be the transition's target. */
    toState: string;
    reasoning: string;
    metaJson?: Record<string, unknown>;
}
export interface HumanGoldExample {
    transitionName: string;
    reasoning: string;
    metaJson?: Record<string, unknown>;
}
export interface ArbiterContext extends Omit<ProposerContext, "transitions"> {
    roundId: string;
    machineName: string;
    /** Oldest first. */
    proposals: Proposal[];
    /** In this state, by specialist. A person's is 1. */
    alignmentScores?: Record<string, number>;
    /** People's latest decisions in this state, oldest first. */
    humanGoldExamples?: HumanGoldExample[];
    threshold?: number;
}
export interface ArbiterStrategyResult extends ConsensusResult {
}
/** Give exactly one of `strategyFn`, `strategyFnName`, `strategyWebhookUrl`, or `modelId` with a context source. */
export interface RegisterProposerOptions extends ProposerSettings {
    specialistId: string;
    machineName: string;
    strategyFn?: (ctx: ProposerContext) => Promise<ProposerStrategyResult>;
    contextFn?: (ctx: ProposerContext) => Promise<string>;
}
/** Give exactly one of `strategyFn`, `strategyFnName` or `strategyWebhookUrl`. */
export interface RegisterArbiterOptions extends ArbiterSettings {
    specialistId: string;
    machineName: string;
    strategyFn?: (ctx: ArbiterContext) => Promise<ArbiterStrategyResult>;
}
export interface Proposer extends RegisterProposerOptions {
    role: "proposer";
    enabled?: boolean;
}
export interface Arbiter extends RegisterArbiterOptions {
    role: "arbiter";
    enabled?: boolean;
}
export type Specialist = Proposer | Arbiter;
