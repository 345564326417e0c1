/**
 * A guess at what an entry of an array stands for: the words for it, or false if this write does not bear it out.
 * @typedef {(cell: EventOf<"cell">, board: Board) => string | false} Meaning
 */

/**
 * The uses to which sieves put arrays. An array is taken to have the first use that explains every write to it.
 * @type {Meaning[]}
 */
const MEANINGS = [
  ({ index, value }) =>
    index >= 2 &&
    value === leastFactor(index) &&
    (value === index ? `${index} is its own least prime factor.` : `The least prime factor of ${index} is ${value}.`),
  ({ index, value }) =>
    index >= 2 && value * leastFactor(index) === index && `${index} without its least prime factor leaves the cofactor ${value}.`,
  ({ index, value }, { latest: { triple } }) =>
    triple?.x === index && value === triple.k && `The table keeps the exponent in the triple of ${index}.`,
  ({ index, value }, { latest: { triple } }) =>
    triple?.x === index && value === triple.q && `The table keeps the last factor in the triple of ${index}.`,
  ({ index, value }, board) => value === board.survivorBefore(index) && `The survivor before ${index} is now ${value}.`,
  ({ index, value }, board) =>
    board.crossers.has(index)
      ? value === board.survivorBefore(index) && `${index} is gone, so its entry is free to hold the predecessor of ${index + 1}.`
      : value === board.survivorAfter(index) && `The survivor after ${index} is now ${value}.`,
  ({ index, value }, board) =>
    board.crossers.has(index)
      ? index + 1 - value === board.survivorBefore(index) &&
        `${index} is gone, so its entry is free to hold the distance from ${index + 1} back to ${index + 1 - value}.`
      : index + value === board.survivorAfter(index) && `That is the distance from ${index} on to ${index + value}.`,
  ({ index, value }, { latest: { cross } }) =>
    cross?.p === value && `Entry ${index} stands for ${cross.x}, and keeps the factor that crossed it.`,
  ({ index, value }, { latest: { round } }) =>
    round?.value === value / index && `That is ${round.value} · ${index}, kept for this round.`,
];

/**
 * Finds what each of a run's arrays is used for, where that is one of the known uses.
 * @param {Run} run
 * @returns {Map<string, Meaning | undefined>}
 */
function meaningsOf(run) {
  /** @type {Map<string, Meaning[]>} */
  const possible = new Map();
  const board = new Board(run);
  for (const step of run.stepsWhere((e) => e.event === "cell")) {
    const cell = /** @type {EventOf<"cell">} */ (board.at(step).event);
    possible.set(cell.array, (possible.get(cell.array) ?? MEANINGS).filter((meaning) => meaning(cell, board)));
  }
  return new Map([...possible].map(([array, meanings]) => [array, meanings[0]]));
}
