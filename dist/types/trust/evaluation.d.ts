import type { DecisionRecord, Exemplar } from "./decision-record.js";
export interface AlignmentEvaluationResult {
    specialistId: string;
    machineName: string;
    totalExemplars: number;
    matchingDecisions: number;
    alignmentScore: number;
}
export interface AccuracyEvaluationResult {
    specialistId: string;
    machineName: string;
    totalDecisions: number;
    transitionMatchRate: number;
    stateMatchRate: number;
    totalCostUSD: number;
    avgLatencyMsec: number;
}
/** Scores a specialist on those of the machine's exemplars in which it made a proposal. */
export declare function evaluateAlignment(specialistId: string, machineName: string, exemplars: readonly Exemplar[]): AlignmentEvaluationResult;
/** Measures a specialist against people's decisions only: matching one that it made itself proves nothing. */
export declare function evaluateAccuracy(specialistId: string, machineName: string, decisions: readonly DecisionRecord[]): AccuracyEvaluationResult;
