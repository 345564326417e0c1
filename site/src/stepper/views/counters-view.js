import { Board } from "../model/board.js";
import { html } from "./dom.js";
import { formatted } from "./typeset.js";
/** @import { Run } from "../model/run.js" */

/** The running counts. One that stays at zero is shown only if that is the point, as with repeats. */
export class CountersView {
  /** @param {Run} run @param {() => number} [stepsShown] given in a race, whose clock may count the steps that are shown */
  constructor(run, stepsShown) {
    const end = new Board(run).at(run.lastStep).counts;
    /** @type {[string, (board: Board) => number][]} */
    const counters = [];
    /** @param {unknown} wanted @param {string} name @param {keyof Board["counts"]} count */
    const add = (wanted, name, count) => wanted && counters.push([name, (board) => board.counts[count]]);
    const onlyCrosses = !run.kinds.has("candidate") && !run.kinds.has("test");
    if (stepsShown) counters.push(["Steps shown", stepsShown]);
    add(stepsShown || onlyCrosses || end.crossings, "Crossings", "crossings");
    add(onlyCrosses || end.repeats, "Repeats", "repeats");
    add(end.ahead, "Beyond n", "ahead");
    if (run.kinds.has("insert")) counters.push(["Insertions", (board) => board.inserted.size]);
    add(end.added, "Added", "added");
    add(end.removed, "Removed", "removed");
    add(end.tests, "Tests", "tests");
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
