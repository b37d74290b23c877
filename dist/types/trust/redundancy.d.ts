import { type Seat } from "./pattern.js";
import type { Trust } from "./trust.js";
export type Redundancy = {
    specialist: string;
    rounds: number;
} & ({
    kind: "duplicate";
    of: string;
}
/** The others would always have proposed the same, and it never objected where a person did. */
 | {
    kind: "neverDecisive";
});
/**
 * The specialists of a state's panel that added nothing to the rounds that people judged.
 * All of them can be disabled together: each is measured against the seats that remain, and earlier seats stay.
 */
export declare function redundantSpecialists(trust: Trust, state: string, panel: readonly Seat[]): Redundancy[];
