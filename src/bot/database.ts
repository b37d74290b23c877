import type { Pool } from "pg";
import { InputError } from "../machine/problem.ts";
import { StoreError } from "../store/store.ts";
import { needing } from "./packages.ts";

/** After nine seconds Probot acknowledges a delivery whatever became of it. Connecting and queueing must end sooner. */
const TIMEOUT_MS = 4000;

/** A pool on a database that has answered. `onError` hears of connections that were lost while idle. */
export async function openDatabase(url: string, onError: (error: Error) => void): Promise<Pool> {
  if (!/^postgres(ql)?:\/\//.test(url))
    throw new InputError("DATABASE_URL must have the form postgres://USER:PASSWORD@HOST/DATABASE.");
  const { default: pg } = await needing("pg", import("pg"));
  const pool = new pg.Pool({
    connectionString: url,
    application_name: "dial",
    connectionTimeoutMillis: TIMEOUT_MS,
    query_timeout: TIMEOUT_MS,
    keepAlive: true,
  }).on("error", onError);
  try {
    await pool.query("SELECT");
    return pool;
  } catch (error) {
    await pool.end();
    const { message, code } = error as NodeJS.ErrnoException;
    throw new StoreError(`PostgreSQL did not answer (${message || code}). Check DATABASE_URL.`);
  }
}

/** Runs `work` while no other replica does. */
export async function alone(pool: Pool, work: () => Promise<unknown>): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query("SELECT pg_advisory_lock(hashtext('dial_start'))");
    await work();
  } finally {
    // Closing the connection lets the lock go.
    client.release(true);
  }
}

/** By id, so that a repo keeps its state when it is renamed, and a new one of the same name inherits no trust. */
export function namespaceOf(repoId: number): string {
  return `repo/${repoId}`;
}
