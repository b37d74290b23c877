import { type Store } from "./store.js";
interface Queryable {
    query(text: string, values?: unknown[]): Promise<{
        rows: Record<string, unknown>[];
    }>;
}
/** What the store needs of a `pg.Pool`. */
export interface PostgresPool extends Queryable {
    connect(): Promise<Queryable & {
        release(destroy?: boolean): void;
        on(event: "error", listener: () => void): unknown;
        off(event: "error", listener: () => void): unknown;
    }>;
}
/** State in PostgreSQL, whose tables are made on first use. Each `namespace`, such as "owner/repo", is a store apart. */
export declare function createPostgresStore(pool: PostgresPool, { namespace }?: {
    namespace?: string;
}): Store;
export {};
