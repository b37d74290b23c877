import { setImmediate as turn } from "node:timers/promises";
import type { Chance } from "./chance.ts";

/** One process. A slow one is seldom served, so that others overtake it. */
export type Process = { name: string; speed: number; ended: boolean };
type Waiting = { process: Process; serve(): unknown };

/** An answer reaches the next request within two turns of the event loop: the client batches its reads for one. */
const TURNS = 2;

/** Holds every request, model call and sleep of every process, and serves one at a time in a seeded order. */
export class Scheduler {
  private waiting: Waiting[] = [];
  private readonly processes: Process[] = [];

  constructor(private readonly chance: Chance) {}

  spawn(name: string): Process {
    const process = {
      name: `${name}.${this.processes.length}`,
      speed: this.chance.pick([1, 8, 8]),
      ended: false,
    };
    this.processes.push(process);
    return process;
  }

  /** What an ended process waits for never comes. */
  wait<T>(process: Process, serve: () => T | Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (process.ended) return;
      const settle = (how: (value: any) => void) => (value: unknown) => process.ended || how(value);
      this.waiting.push({
        process,
        serve: () => (async () => serve())().then(settle(resolve), settle(reject)),
      });
    });
  }

  end(process: Process): void {
    process.ended = true;
    this.waiting = this.waiting.filter((each) => each.process !== process);
  }

  running(): number {
    return this.processes.filter(({ ended }) => !ended).length;
  }

  async serve(count: number): Promise<void> {
    for (let served = 0; ; served++) {
      for (let turns = 0; turns < TURNS; turns++) await turn();
      if (served === count || this.waiting.length === 0) return;
      let place = this.chance.next() * this.waiting.reduce((sum, { process }) => sum + process.speed, 0);
      const index = this.waiting.findIndex(({ process }) => {
        place -= process.speed;
        return place < 0;
      });
      await this.waiting.splice(index, 1)[0]!.serve();
    }
  }
}
