import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

/** Gives the next number in [0, 1). */
export type Chance = () => number;

/** The Mersenne Twister mixes its seed, so seeds 1, 2 and 3 give unrelated runs from the first number on. */
export function seededChance(seed: number): Chance {
  const generator = mersenne(seed);
  return () => uniformFloat64(generator);
}

export function shuffled<T>(items: readonly T[], chance: Chance): T[] {
  return items
    .map((item) => ({ item, rank: chance() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
