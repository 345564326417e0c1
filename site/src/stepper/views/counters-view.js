/** The running counts. One that stays at zero is shown only if that is the point, as with repeats. */
class CountersView {
  /** @param {Run} run */
  constructor(run) {
    /** @type {[string, (board: Board) => number][]} */
    const counters = [
      ["Crossings", (board) => board.counts.crossings],
      ["Repeats", (board) => board.counts.repeats],
    ];
    if (run.all("cross").some((c) => c.x > run.n)) counters.push(["Beyond n", (board) => board.counts.ahead]);
    if (run.kinds.has("insert")) counters.push(["Insertions", (board) => board.inserted.size]);
    counters.push(["Primes", (board) => board.primes.size]);

    this.counters = counters.map(([name, read]) => ({ name, read, value: html("dd", { "data-counter": name }) }));
    const entries = this.counters.map(({ name, value }) => html("div", {}, html("dt", {}, name), value));
    this.element = html("dl", { class: "sv-counters" }, ...entries);
  }

  /** @param {Board} board */
  draw(board) {
    for (const { read, value } of this.counters) value.textContent = formatted(read(board));
  }
}
