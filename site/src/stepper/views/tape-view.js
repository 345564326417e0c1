import { clamp, range } from "../model/arithmetic.js";
import { framesAt, pointersInto } from "../model/frames.js";
import { subjectOf } from "../model/moments.js";
import { classes, html, svg } from "./dom.js";
/** @import { Board } from "../model/board.js" */
/** @import { Run } from "../model/run.js" */

/** The measurements of a tape. */
const TAPE = { links: 26, row: 23, pointers: 16, letter: 7.6 };

/** A stretch of some arrays, one above another by index, under the links of the list if there is one. */
export class TapeView {
  /** @param {Run} run @param {string[]} arrays @param {"TABLE" | "ARRAY" | "BITS"} shape */
  constructor(run, arrays, shape) {
    const byNumber = shape === "TABLE";
    this.arrays = arrays;
    this.byNumber = byNumber;
    this.inBits = shape === "BITS";
    this.linked = byNumber && run.kinds.has("link");
    const cells = run.all("cell").filter((cell) => arrays.includes(cell.array));
    this.hasPointers = shape === "ARRAY";
    /** An array that starts as the numbers from 2 to n holds the survivors, and some of its entries go dead. */
    this.holdsSurvivors = shape === "ARRAY" && run.n > 3 && range(2, run.n).every((x, i) => i < run.setUp && cells[i]?.value === x);
    const ends = byNumber ? [run.sieve.startsEmpty ? 1 : 2, this.linked ? run.n + 1 : run.n] : [0, this.holdsSurvivors ? cells[run.n - 2].index + 1 : 0];
    const indices = [...ends, ...cells.map((cell) => cell.index)];
    this.first = indices.reduce((a, b) => Math.min(a, b));
    this.last = indices.reduce((a, b) => Math.max(a, b));
    const digits = cells.reduce((most, cell) => Math.max(most, String(cell.value).length), String(this.last).length);
    this.narrowest = 10 + TAPE.letter * (this.inBits ? 8 : Math.max(2, digits));
    this.margin = 13 + TAPE.letter * Math.max(5, ...arrays.map((name) => name.length));
    /** The first index in sight. It moves only when the work leaves the stretch. */
    this.start = this.first;
    /** The steps at which the work moves, each with the index that it moves to. */
    this.moves = range(1, run.lastStep).flatMap((step) => {
      const e = run.eventAt(step);
      const aside = e.event === "push" || e.event === "pop";
      const index = e.event === "cell" && arrays.includes(e.array) ? e.index : byNumber && !aside ? subjectOf(run, step) : undefined;
      return index === undefined ? [] : [{ step, index: clamp(index, this.first, this.last) }];
    });
    this.picture = svg("svg", { role: "img", "aria-label": [...(this.linked ? ["The list"] : []), ...arrays].join(", ") });
    const key = html("div", { class: "sv-caption" }, "An entry with a line through it is dead: its number was crossed, or has been copied to the left.");
    this.element = html("div", { class: "sv-panel sv-tape" }, this.picture, this.holdsSurvivors ? key : "");
  }

  /** @param {Board} board @param {number} width */
  draw(board, width) {
    const room = width - this.margin - 1;
    const count = Math.min(this.last - this.first + 1, Math.floor(room / this.narrowest));
    const pitch = Math.min(Math.max(40, this.narrowest + 4), room / count);
    const inHand = this.#inHand(board);
    const e = board.event;
    // A link's far end is kept in sight too, if there is room for both.
    const far = this.linked && e?.event === "link" && e.to - inHand < count ? clamp(e.to, inHand, this.last) : inHand;
    const spare = count - (far - inHand) > 4 ? 1 : 0;
    if (inHand - spare < this.start || far + spare >= this.start + count) this.start = Math.ceil((inHand + far - count + 1) / 2);
    this.start = clamp(this.start, this.first, this.last - count + 1);

    const indices = range(this.start, this.start + count - 1);
    const top = this.linked ? TAPE.links : 1;
    const centre = (/** @type {number} */ index) => this.margin + (index - this.start + 0.5) * pitch;
    /** @param {number} row @param {number} index @param {Content} text @param {string} look */
    const box = (row, index, text, look) =>
      svg(
        "g",
        { class: look, "data-prime": board.crossers.get(index)?.at(-1) ?? 0, transform: `translate(${centre(index)} ${top + row * TAPE.row})` },
        svg("rect", { x: 1 - pitch / 2, width: pitch - 2, height: TAPE.row - 2, rx: 3 }),
        svg("text", { y: 15 }, text),
      );
    const labels = [this.linked ? "list" : "index", ...this.arrays].map((name, row) =>
      svg("text", { class: "sv-row-name", x: this.margin - 8, y: top + row * TAPE.row + 15 }, name),
    );
    const dead = this.holdsSurvivors ? deadEntries(board, this.arrays[0]) : new Set();
    const entries = this.arrays.flatMap((name, row) =>
      indices.map((i) => {
        const now = e?.event === "cell" && e.array === name && e.index === i;
        const value = board.arrays.get(name)?.get(i);
        const text = value === undefined ? "" : this.inBits ? bitsOf(value, now ? (board.overwritten ?? 0) : value) : value;
        return box(row + 1, i, text, classes({ "sv-entry": true, "sv-now": now, "sv-dead": dead.has(i) }));
      }),
    );
    const heads = indices.map((i) => box(0, i, this.linked && i === board.run.n + 1 ? "end" : i, this.#headLook(i, board, inHand)));
    const links = this.linked ? [this.#links(board, indices, centre, width)] : [];
    const bottom = top + TAPE.row * (this.arrays.length + 1);
    const pointers = (this.hasPointers ? [...pointersInto(framesAt(board.run, board.step), this.arrays[0])] : [])
      .filter(([i]) => indices.includes(i))
      .map(([i, names]) => svg("text", { class: "sv-pointer", x: centre(i), y: bottom + 11 }, names.join(", ")));
    this.picture.setAttribute("viewBox", `0 0 ${width} ${bottom + (this.hasPointers ? TAPE.pointers : 0)}`);
    this.picture.replaceChildren(...links, ...labels, ...heads, ...entries, ...pointers);
  }

  /**
   * The index that the work is at. Between two writes to an array that is not indexed by number, that is the one to
   * come in this round, since a sieve may report a crossing before the write that makes it.
   * @param {Board} board
   */
  #inHand({ run, step }) {
    const latest = this.moves.findLastIndex((move) => move.step <= step);
    const next = this.moves[latest + 1];
    const looksAhead = !this.byNumber && this.moves[latest]?.step !== step && next && run.stretchAt(next.step) === run.stretchAt(step);
    return (looksAhead ? next : this.moves[latest])?.index ?? this.first;
  }

  /** @param {number} i @param {Board} board @param {number} inHand */
  #headLook(i, board, inHand) {
    const node = this.linked && board.isLinked(i);
    return classes({
      "sv-index": !node,
      "sv-node": node,
      "sv-struck": this.byNumber && board.isRemoved(i),
      "sv-in-hand": i === inHand && board.step > 0 && !this.holdsSurvivors,
    });
  }

  /**
   * Draws an arrow from each member to the next, and as ghosts the arrows that this step has replaced.
   * @param {Board} board @param {number[]} indices @param {(index: number) => number} centre @param {number} width
   */
  #links(board, indices, centre, width) {
    const end = board.run.n + 1;
    const members = [...range(1, end - 1).filter((x) => board.isLinked(x)), end];
    const made = board.event?.event === "link" ? board.event : undefined;
    /** @param {number[]} chain @param {(from: number) => string} look */
    const arrows = (chain, look) =>
      chain.slice(1).flatMap((to, i) => {
        const inSight = to >= indices[0] && chain[i] <= indices[indices.length - 1];
        return inSight ? [arrow(centre(chain[i]) + 4, centre(to) - 4, to - chain[i], look(chain[i]))] : [];
      });
    const old = made && board.spliced.length > 0 ? [made.from, ...board.spliced, Math.min(made.to, end)] : [];
    const frame = { x: this.margin, width: width - this.margin, height: TAPE.links };
    return svg(
      "svg",
      { ...frame, viewBox: `${frame.x} 0 ${frame.width} ${frame.height}` },
      ...arrows(old, () => "sv-arrow sv-ghost"),
      ...arrows(members, (from) => (from === made?.from ? "sv-arrow sv-now" : "sv-arrow")),
    );
  }
}

/** The indices of an array of survivors whose numbers are crossed, or have been copied to the left. @param {Board} board @param {string} name */
function deadEntries(board, name) {
  const dead = new Set();
  const seen = new Set();
  for (const [index, value] of board.arrays.get(name) ?? []) {
    if (seen.has(value) || board.isRemoved(value)) dead.add(index);
    seen.add(value);
  }
  return dead;
}

/** An arch between two points, higher for a longer span. @param {number} x1 @param {number} x2 @param {number} span @param {string} look */
function arrow(x1, x2, span, look) {
  const foot = TAPE.links - 1;
  const peak = foot - Math.min(30, 7 + 7 * span);
  const arch = `M${x1} ${foot}C${x1 + 3} ${peak} ${x2 - 5} ${peak} ${x2} ${foot}`;
  return svg("path", { class: look, d: `${arch}m-5 -3.5l5 3.5l1 -6` });
}

/** A byte's bits, lowest first, with those marked that differ from an old value. @param {number} value @param {number} old */
function bitsOf(value, old) {
  const bit = (/** @type {number} */ i) => svg("tspan", { class: classes({ "sv-changed": ((value ^ old) >> i) & 1 }) }, (value >> i) & 1);
  return svg("tspan", { class: "sv-bits" }, ...range(0, 7).map(bit));
}
