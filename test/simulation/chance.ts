import { seededChance } from "../../src/cli/replay/chance.ts";

export type Chance = { next(): number; pick<T>(all: readonly T[]): T };

export function chanceFrom(seed: number): Chance {
  const next = seededChance(seed);
  return { next, pick: (all) => all[Math.floor(next() * all.length)]! };
}
