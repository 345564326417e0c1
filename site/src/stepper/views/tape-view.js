/** The measurements of a tape. */
const TAPE = { links: 26, row: 23, letter: 7.6 };

/** A stretch of some arrays, one above another by index, under the links of the list if there is one. */
class TapeView {
  /**
   * @param {Run} run @param {Habits} habits
   * @param {string[]} arrays
   * @param {boolean} byNumber whether an index is a number being sieved
   */
  constructor(run, habits, arrays, byNumber) {
    this.habits = habits;
    this.arrays = arrays;
    this.byNumber = byNumber;
    this.linked = byNumber && run.kinds.has("link");
    const cells = run.all("cell").filter((cell) => arrays.includes(cell.array));
    const ends = byNumber ? [run.kinds.has("roll") ? 1 : 2, this.linked ? run.n + 1 : run.n] : [0];
    const indices = [...ends, ...cells.map((cell) => cell.index)];
    this.first = indices.reduce((a, b) => Math.min(a, b));
    this.last = indices.reduce((a, b) => Math.max(a, b));
    const digits = cells.reduce((most, cell) => Math.max(most, String(cell.value).length), String(this.last).length);
    this.narrowest = 10 + TAPE.letter * Math.max(2, digits);
    this.margin = 13 + TAPE.letter * Math.max(5, ...arrays.map((name) => name.length));
    /** The first index in sight. It moves only when the work leaves the stretch. */
    this.start = this.first;
    this.picture = svg("svg", { role: "img", "aria-label": [...(this.linked ? ["The list"] : []), ...arrays].join(", ") });
    this.element = html("div", { class: "sv-panel sv-tape" }, this.picture);
  }

  /** @param {Board} board @param {number} width */
  draw(board, width) {
    const room = width - this.margin - 1;
    const count = Math.min(this.last - this.first + 1, Math.floor(room / this.narrowest));
    const pitch = Math.min(40, room / count);
    const [from, to] = this.#focus(board);
    if (from < this.start || to >= this.start + count) this.start = Math.floor((from + to - count + 1) / 2);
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
    const e = board.event;
    const entries = this.arrays.flatMap((name, row) =>
      indices.map((i) => {
        const now = e?.event === "cell" && e.array === name && e.index === i;
        return box(row + 1, i, board.arrays.get(name)?.get(i) ?? "", classes({ "sv-entry": true, "sv-now": now }));
      }),
    );
    const heads = indices.map((i) => box(0, i, this.linked && i === board.run.n + 1 ? "end" : i, this.#headLook(i, board)));
    const links = this.linked ? [this.#links(board, indices, centre, width)] : [];
    this.picture.setAttribute("viewBox", `0 0 ${width} ${top + TAPE.row * (this.arrays.length + 1)}`);
    this.picture.replaceChildren(...links, ...labels, ...heads, ...entries);
  }

  /** The indices that the latest work was at. @param {Board} board */
  #focus(board) {
    const e = board.event;
    if (this.linked && e?.event === "link") return [e.from, Math.min(Math.max(e.from, e.to), this.last)];
    const subject = this.byNumber && e?.event !== "round" ? subjectOf(e, this.habits) : undefined;
    const written = e?.event === "cell" && this.arrays.includes(e.array) ? e.index : undefined;
    const index = written ?? subject ?? (this.byNumber ? undefined : board.written.get(this.arrays[0]));
    const at = board.step === 0 ? this.first : (index ?? this.start);
    return [at, at];
  }

  /** @param {number} i @param {Board} board */
  #headLook(i, board) {
    if (!this.byNumber) return "sv-index";
    const node = this.linked && board.isLinked(i);
    return classes({ "sv-index": !node, "sv-node": node, "sv-struck": board.crossers.has(i) });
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

/** An arch between two points, higher for a longer span. @param {number} x1 @param {number} x2 @param {number} span @param {string} look */
function arrow(x1, x2, span, look) {
  const foot = TAPE.links - 1;
  const peak = foot - Math.min(30, 7 + 7 * span);
  const arch = `M${x1} ${foot}C${x1 + 3} ${peak} ${x2 - 5} ${peak} ${x2} ${foot}`;
  return svg("path", { class: look, d: `${arch}m-5 -3.5l5 3.5l1 -6` });
}

/** One tape for the list and the arrays indexed by number, and one for each other array. @param {Run} run @param {Habits} habits */
function tapesOf(run, habits) {
  // The arrays go in the order in which the loop writes them, which the set-up may not follow.
  const cells = [...run.events.slice(run.setUp), ...run.events].filter((e) => e.event === "cell");
  const names = [...new Set(cells.map((cell) => cell.array))];
  const byNumber = names.filter((name) => habits.arraysByNumber.has(name));
  const tapes = names.filter((name) => !byNumber.includes(name)).map((name) => new TapeView(run, habits, [name], false));
  return byNumber.length > 0 || run.kinds.has("link") ? [new TapeView(run, habits, byNumber, true), ...tapes] : tapes;
}
