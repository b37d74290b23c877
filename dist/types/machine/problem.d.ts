export type JsonPath = (string | number)[];
/** Something wrong in a definition, at the value (or key) that `path` leads to. */
export interface Flaw {
    path: JsonPath;
    message: string;
    atKey?: boolean;
}
/** Something wrong in a file that a user wrote. Lines and columns count from 1. */
export interface Problem {
    severity: "error" | "warning";
    file: string;
    line: number;
    column: number;
    message: string;
}
export declare function formatProblem({ severity, file, line, column, message }: Problem): string;
/** A mistake that the user can mend. Hosts print its message with no stack trace. */
export declare class InputError extends Error {
    name: string;
}
export declare function quoteAll(names: readonly string[]): string;
/** The candidate that `word` is probably a typo of. */
export declare function nearest(word: string, candidates: readonly string[]): string | undefined;
/** A sentence that offers the likely fix for `word`, or else lists the choices. */
export declare function suggest(word: string, candidates: readonly string[]): string;
