/** Large enough for every habit to show, whatever n the reader has chosen. */
const SAMPLE_N = 200;

/** How a sieve goes about its work, found by watching it: nothing here knows one sieve from another. */
class Habits {
  /** @param {string} id */
  constructor(id) {
    const run = new Run(id, SAMPLE_N);
    const crossings = run.all("cross");
    const triples = crossings.map((c) => tripleOf(c.x));
    this.repeats = new Set(crossings.map((c) => c.x)).size < crossings.length;
    this.byLeastFactor = crossings.every((c) => c.p === leastFactor(c.x));
    this.byGreatestFactor = crossings.every((c) => c.p === greatestFactor(c.x));
    const everyComposite = crossings.length === range(2, SAMPLE_N).filter((x) => !isPrime(x)).length;
    /** Whether it crosses every composite in Gries and Misra's order of triples. */
    this.byTriples = this.byLeastFactor && everyComposite && triples.every((t, i) => i === 0 || precedes(triples[i - 1], t));
    this.outerLoop = outerLoopOf(run);

    const cells = run.all("cell");
    /** The arrays that have an entry for each number, and not for each prime or wheel position. */
    this.arraysByNumber = new Set(cells.filter((c) => c.index > 0.75 * SAMPLE_N).map((c) => c.array));
    cells.filter((c) => c.index === 0).forEach((c) => this.arraysByNumber.delete(c.array));
    this.meanings = meaningsOf(run);
    /** The names that stand for a row of stacks, and not for one. */
    this.rowsOfStacks = new Set(run.all("push").flatMap((push) => (push.slot > 0 ? [push.stack] : [])));
  }
}

/**
 * Tells what the outer loop's variable is to the crossings of its round.
 * @param {Run} run
 * @returns {"factor" | "cofactor" | "other"}
 */
function outerLoopOf(run) {
  let value = 0;
  let factor = true;
  let cofactor = true;
  for (const event of run.events) {
    if (event.event === "round") value = event.value;
    if (event.event === "cross" && value > 0) {
      factor &&= event.p === value;
      cofactor &&= event.cofactor === value;
    }
  }
  return factor ? "factor" : cofactor ? "cofactor" : "other";
}
