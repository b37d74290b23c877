/** A proposed transition, as DIAL publishes it. */
export interface Proposal {
    proposalId: string;
    sessionId: string;
    roundId: string;
    specialistId: string;
    isHuman: boolean;
    transitionName: string;
    toState: string;
    reasoning: string;
    metaJson?: Record<string, unknown>;
    costUSD?: number;
    latencyMsec?: number;
    numInputTokens?: number;
    numOutputTokens?: number;
    createdAt: Date;
}
/** One executed decision, as DIAL publishes it. */
export interface DecisionRecord {
    decisionId: string;
    sessionId: string;
    machineName: string;
    roundId: string;
    fromState: string;
    toState: string;
    transitionName: string;
    isHuman: boolean;
    proposals: Proposal[];
    /** Scores by specialist when the decision was made. */
    alignmentSnapshot: Record<string, number>;
    /** Null where a person decided, or the arbiter measures no margin. */
    consensusMargin: number | null;
    threshold: number;
    timestamp: Date;
}
/** A person's decision with what they were shown. The host says what its `Context` holds. */
export interface Exemplar<Context = unknown> {
    exemplarId: string;
    machineName: string;
    state: string;
    context: Context;
    humanTransitionName: string;
    humanToState: string;
    proposals: Proposal[];
    createdAt: Date;
}
