import fc from "fast-check";

/** Seeded choices for the program generators. */
export class Choices {
  private readonly numbers: Iterator<number>;

  constructor(seed: number) {
    const [stream] = fc.sample(fc.noBias(fc.infiniteStream(fc.nat(2 ** 20))), { seed, numRuns: 1 });
    this.numbers = stream;
  }

  below(limit: number): number {
    return this.numbers.next().value % limit;
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  several<Item>(least: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }
}

/** `OWNLINT_SEEDS` makes a longer search out of a property's usual few seeds. */
export const seeds = (usual: number) =>
  Array.from({ length: Number(process.env.OWNLINT_SEEDS ?? usual) }, (_, index) => index + 1);
