/** The numbers from 1 to n, each marked with what has happened to it. */
class GridView {
  /** @param {number} n @param {number} columns */
  constructor(n, columns) {
    this.cells = range(1, n).map((x) => html("div", { class: "sv-cell", "data-x": x }, html("span", {}, x), html("small")));
    /** What each cell last showed, so that a frame touches only the cells that change. */
    this.shown = this.cells.map(() => "");
    const digits = Math.max(2, String(n - 1).length);
    const style = `--digits: ${digits}`;
    // Rows of a fixed size spare the browser from laying out every cell at every step.
    const rows = range(0, Math.ceil(n / columns) - 1).map((row) =>
      html("div", { class: "sv-row" }, ...this.cells.slice(row * columns, (row + 1) * columns)),
    );
    this.numbers = html("div", { class: "sv-numbers", style }, ...rows);
    this.element = html("div", { class: "sv-grid", role: "img", tabindex: 0 }, this.numbers);
    this.columns = columns;
    this.digits = digits;
    this.fittedWidth = 0;
  }

  /** Sizes the cells to the grid's place on the page. Container units could, but they restyle every cell each step. */
  fit() {
    const width = this.numbers.getBoundingClientRect().width;
    if (width === this.fittedWidth) return;
    this.fittedWidth = width;
    const em = parseFloat(getComputedStyle(this.numbers).fontSize);
    const side = Math.min(width / this.columns, 3.4 * em);
    const height = Math.min(side, (this.columns > 20 ? 1.45 : 2.5) * em);
    this.numbers.style.setProperty("--side", `${side}px`);
    this.numbers.style.setProperty("--height", `${height}px`);
    // As cells shrink they lose first the list of what crossed them, and then their numerals.
    this.numbers.classList.toggle("sv-small-cells", height < 1.85 * em);
    this.numbers.classList.toggle("sv-tiny-cells", side < 5.5 * this.digits + 3);
  }

  /** @param {Board} board @param {Map<number, string>} [accents] further classes for some numbers */
  draw(board, accents = new Map()) {
    const segment = board.step < board.run.lastStep ? board.latest.segment : undefined;
    this.cells.forEach((cell, i) => {
      const x = i + 1;
      const crossers = board.crossers.get(x) ?? [];
      const inSegment = segment !== undefined && segment.start <= x && x <= segment.stop;
      const look = `sv-cell ${markOf(x, board)} ${accents.get(x) ?? ""} ${inSegment ? "sv-in-segment" : ""}`;
      if (this.shown[i] === look + crossers.length) return;
      this.shown[i] = look + crossers.length;
      cell.className = look;
      cell.dataset.prime = String(crossers.at(-1) ?? x);
      cell.title = crossers.length > 0 ? `${x}: crossed by ${listed(crossers)}` : "";
      cell.children[1].textContent = crossers.join(",").length > 5 ? `×${crossers.length}` : crossers.join(",");
    });
    const summary = `${counted(board.counts.crossings, "crossing")} and ${counted(board.primes.size, "prime")} so far`;
    this.element.setAttribute("aria-label", `The numbers up to ${board.run.n}, with ${summary}`);
  }

  /** Keeps a number in sight. @param {number} x */
  follow(x) {
    reveal(this.element, this.cells[clamp(x, 1, this.cells.length) - 1]);
  }
}

/** The classes that show a number's state. @param {number} x @param {Board} board */
function markOf(x, board) {
  const crossers = board.crossers.get(x);
  if (crossers) return crossers.length > 1 ? "sv-crossed sv-repeated" : "sv-crossed";
  if (board.primes.has(x)) return "sv-prime";
  return board.isCandidate(x) || board.skipped.includes(x) ? "sv-open" : "sv-absent";
}

/** The number that a step is about, if any. @param {SieveEvent | undefined} e @param {Habits} habits */
function subjectOf(e, habits) {
  switch (e?.event) {
    case "cross":
    case "triple":
    case "insert":
      return e.x;
    case "prime":
    case "skip":
      return e.p;
    case "round":
    case "push":
    case "pop":
      return e.value;
    case "cell":
      return habits.arraysByNumber.has(e.array) ? e.index : undefined;
    case "link":
      return e.from;
    default:
      return undefined;
  }
}

/** Frames the number that the step is about, and its two factors. @param {Board} board @param {Habits} habits */
function accentsOf(board, habits) {
  const e = board.event;
  /** @type {Map<number, string>} */
  const accents = new Map();
  const round = board.latest.round?.value;
  if (round !== undefined && habits.outerLoop !== "other" && board.step <= board.run.lastWork) accents.set(round, "sv-factor");
  if (e?.event === "triple" || e?.event === "cross") {
    const other = e.event === "triple" ? e.q : habits.byTriples ? tripleOf(e.x).q : e.cofactor;
    accents.set(e.p, "sv-factor").set(other, "sv-factor");
  }
  const subject = subjectOf(e, habits);
  return subject === undefined ? accents : accents.set(subject, "sv-now");
}

/** The key to the marks that these runs use. @param {Run[]} runs @param {boolean} framed whether factors are framed */
function legendOf(runs, framed) {
  const ends = runs.map((run) => new Board(run).at(run.lastStep));
  const keys = [
    { look: "sv-prime", text: "prime", used: true },
    { look: "sv-crossed", text: "crossed", used: true },
    { look: "sv-crossed sv-repeated", text: "crossed again", used: ends.some((end) => end.counts.repeats > 0) },
    { look: "sv-absent", text: "not stored", used: runs.some((run) => run.kinds.has("skip") || run.kinds.has("insert")) },
    { look: "sv-factor", text: "factor", used: framed },
  ];
  const items = keys.filter((key) => key.used).map((key) => html("span", {}, html("i", { class: `sv-cell ${key.look}`, "data-prime": 2 }), key.text));
  return html("div", { class: "sv-legend" }, ...items);
}
