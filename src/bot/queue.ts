import type { Job } from "./job.ts";

/** A job waits this long for the rest of its burst. */
export const SETTLE_MS = 200;
/** Pauses double from here. Together they outlast GitHub's hourly rate limit twice over. */
export const FIRST_RETRY_SECONDS = 2;
export const MAX_RETRIES = 12;

/** All the jobs that wait under one key, oldest first. The key is held until `done` or `failed`. */
export interface Batch {
  jobs: [Job, ...Job[]];
  done(): Promise<void>;
  /** Has the jobs tried again later. Gives those that have had their last try. */
  failed(why: string): Promise<Job[]>;
}

export interface Queue {
  /** Whether jobs outlive this process. */
  durable: boolean;
  add(job: Job): Promise<void>;
  /** Adds the job unless it was added, by any replica, in the current period of this length. */
  addOnceEvery(seconds: number, job: Job): Promise<void>;
  /** The most urgent batch that is due, not held, and in none of the shares that are `full`. One call at a time. */
  take(full: string[]): Promise<Batch | undefined>;
  /** Jobs that wait or run. Throws if the queue cannot be reached. */
  size(): Promise<number>;
  close(): Promise<void>;
}
