/** The picture of one run: the grid, the listing, the counters and whatever data structures its events speak of. */
class Stage {
  /** @param {Run} run @param {Habits} habits @param {number} columns */
  constructor(run, habits, columns) {
    this.habits = habits;
    this.board = new Board(run);
    this.grid = new GridView(run.n, columns);
    this.counters = new CountersView(run);
    this.listing = new ListingView(run);
    /** @type {View[]} */
    const beside = [];
    if (run.kinds.has("segment")) beside.push(new SegmentView(run));
    if (run.kinds.has("triple")) beside.push(new InvariantView());
    /** @type {View[]} */
    const below = [...wheelsOf(run), ...tapesOf(run, habits), ...stacksOf(run, habits)];
    /** @type {View[]} */
    this.views = [this.counters, ...beside, ...below, this.listing];

    const elements = (/** @type {View[]} */ views) => views.map((view) => view.element);
    this.element = html(
      "div",
      { class: classes({ "sv-stage": true, "sv-many-columns": columns > 15 }) },
      html("div", { class: "sv-board" }, this.grid.element, legendOf([run], true), ...elements(beside)),
      html("div", { class: "sv-structures" }, ...elements(below)),
      this.listing.element,
    );
  }

  /** @param {number} step */
  draw(step) {
    const width = drawingWidth(this.element);
    this.grid.fit();
    const board = (this.board = this.board.at(step));
    this.grid.draw(board, accentsOf(board, this.habits));
    this.views.forEach((view) => view.draw(board, width));
  }

  /** Scrolls the grid and the listing to the work. Side trips, such as to a prime on a stack, are not followed. */
  follow() {
    const { step, event, latest } = this.board;
    const aside = event?.event === "push" || event?.event === "pop";
    const subject = step === 0 ? 1 : subjectOf(aside ? latest.cross : event, this.habits);
    if (subject !== undefined) this.grid.follow(subject);
    this.listing.follow();
  }
}

/** Steps through a run of the sieve that an element's data attributes name. */
class Stepper {
  complaints = new Complaints();
  address = new Address();
  player = new Player(2, () => this.#draw());
  transport = new Transport(this.player, "Step");
  sentence = html("div", { class: "sv-sentence", "aria-atomic": "true" });
  counts = html("div");
  scene = html("div", { class: "sv-scene" });
  /** @type {Stage | undefined} */
  stage = undefined;
  /** The address is left alone until the reader has done something. */
  started = false;

  /** @param {HTMLElement} root */
  constructor(root) {
    const { sieve = "", n, columns } = root.dataset;
    const { complaints, address, transport } = this;
    this.id = sieve;
    this.habits = new Habits(sieve);
    this.nField = new NumberField({ label: html("var", {}, "n"), name: "n", least: 2, most: LARGEST_N }, complaints, (value) =>
      this.#show(new Run(sieve, value), 0),
    );
    this.columnsField = new NumberField({ label: "Columns", name: "columns", least: 2, most: 60 }, complaints, (value) => {
      this.chosenColumns = value;
      if (this.stage) this.#show(this.stage.board.run, this.player.step);
    });
    this.page = { n: Number(n), columns: Number(columns ?? 0) };
    this.chosenColumns = this.columnsField.parse(address.read("columns"));

    const fields = html("div", { class: "sv-fields" }, this.nField.element, this.columnsField.element);
    root.replaceChildren(
      html("div", { class: "sv-toolbar" }, fields, transport.buttons, html("div", { class: "sv-fields" }, transport.speed, ...fullScreenButton(root))),
      complaints.element,
      transport.scrubber,
      html("div", { class: "sv-story" }, this.sentence, this.counts),
      this.scene,
    );
    transport.listenTo(root);
    this.scene.addEventListener("click", (click) => this.#goToNumber(/** @type {Element} */ (click.target)));
    onNewWidth(root, () => this.#redraw());

    const run = new Run(sieve, this.nField.parse(address.read("n")) ?? this.page.n);
    this.#show(run, complaints.wholeNumber("step", address.read("step"), 0, run.lastStep) ?? 0);
    if (address.read("n") !== null || address.read("step") !== null) bringIntoView(root);
    this.started = true;
  }

  /** @param {Run} run @param {number} step */
  #show(run, step) {
    const columns = this.chosenColumns ?? this.#usualColumns(run.n);
    this.nField.show(run.n);
    this.columnsField.show(columns);
    this.stage = new Stage(run, this.habits, columns);
    this.scene.replaceChildren(this.stage.element);
    this.counts.replaceChildren(this.stage.counters.element);
    const rounds = run.stepsWhere((e) => e.event === "round" || e.event === "segment");
    this.player.load(run.lastStep, rounds, step);
  }

  /** The page's choice while n is near the page's own, and never so many that the numerals vanish. @param {number} n */
  #usualColumns(n) {
    const byPage = n <= Math.max(100, this.page.n) ? this.page.columns : 0;
    const columns = byPage || (n > 200 ? 30 : n > 100 ? 15 : 10);
    return drawingWidth(this.scene) / columns < 20 ? Math.ceil(columns / 2) : columns;
  }

  #redraw() {
    this.stage?.draw(this.player.step);
    this.stage?.follow();
  }

  #draw() {
    if (!this.stage) return;
    const { step, playing } = this.player;
    this.stage.draw(step);
    this.transport.draw();
    const [symbols, words] = narrate(this.stage.board, this.habits);
    this.sentence.ariaLive = playing ? "off" : "polite";
    this.sentence.replaceChildren(html("div", { class: "sv-symbols" }, symbols), " ", html("div", { class: "sv-words" }, words));
    this.stage.follow();
    if (this.started && !playing) this.address.write({ n: this.stage.board.run.n, step, columns: this.chosenColumns });
  }

  /** Goes to the next step that crosses or reports the number in a cell, round to the first again. @param {Element} target */
  #goToNumber(target) {
    const x = Number(target.closest("[data-x]")?.getAttribute("data-x"));
    const steps = this.stage?.board.run.stepsWhere((e) => (e.event === "cross" && e.x === x) || (e.event === "prime" && e.p === x));
    if (steps?.length) this.player.seek(steps.find((step) => step > this.player.step) ?? steps[0]);
  }
}

/** A button for the lecture room, where the browser allows it. @param {HTMLElement} root */
function fullScreenButton(root) {
  const toggle = () => (document.fullscreenElement ? document.exitFullscreen() : root.requestFullscreen());
  const button = iconButton("fullScreen", "Full screen", "Escape leaves it", toggle);
  button.className = "sv-full-screen";
  return document.fullscreenEnabled ? [button] : [];
}
