/** One sieve's place in a race. */
class Lane {
  /** @param {string} id @param {number} n */
  constructor(id, n) {
    this.run = new Run(id, n);
    this.board = new Board(this.run);
    this.crossings = this.run.stepsWhere((e) => e.event === "cross" && e.x <= n);
    this.grid = new GridView(n, n <= 120 ? 10 : n <= 400 ? 20 : n <= 1000 ? 30 : 42);
    this.grid.element.removeAttribute("tabindex");
    this.counters = new CountersView(this.run);
    this.bar = html("span");
    this.result = html("div", { class: "sv-result" });
    this.element = html(
      "div",
      { class: "sv-lane", "data-sieve": id },
      linkToSieve(id),
      this.grid.element,
      html("div", { class: "sv-bar" }, this.bar),
      this.counters.element,
      this.result,
    );
  }

  /** @param {number} tick how many crossings each sieve has been allowed @param {number[]} totals what each needs */
  draw(tick, totals) {
    const total = this.crossings.length;
    const finished = tick >= total;
    this.board = this.board.at(finished ? this.run.lastStep : (this.crossings[tick - 1] ?? 0));
    const e = this.board.event;
    this.grid.draw(this.board, new Map(!finished && e?.event === "cross" ? [[e.x, "sv-now"]] : []));
    this.counters.draw(this.board);
    this.bar.style.width = `${(100 * Math.min(tick, total)) / Math.max(1, ...totals)}%`;
    const place = ["first", "second", "third", "fourth"][totals.filter((other) => other < total).length];
    const tied = totals.filter((other) => other === total).length > 1;
    this.result.textContent = finished ? `Finished ${tied ? "joint " : ""}${place}` : "";
  }
}

const FEWEST_LANES = 2;
const MOST_LANES = 4;

/** Some sieves on the same n, each making one crossing at each tick of a shared clock. */
class Race {
  player = new Player(20, () => this.draw());
  transport = new Transport(this.player, "Crossing");
  track = html("div", { class: "sv-track" });
  key = html("div");
  /** @type {Lane[]} */
  lanes = [];

  /** @param {() => void} [onRest] called whenever the race is drawn at rest */
  constructor(onRest) {
    this.onRest = onRest;
    onNewWidth(this.track, () => this.lanes.forEach((lane) => lane.grid.fit()));
  }

  /** @param {string[]} ids @param {number} n */
  enter(ids, n) {
    this.lanes = ids.map((id) => new Lane(id, n));
    this.track.style.setProperty("--lanes", String(ids.length));
    this.track.style.setProperty("--narrow-lanes", String(ids.length === 3 ? 3 : 2));
    this.track.replaceChildren(...this.lanes.map((lane) => lane.element));
    this.key.replaceChildren(legendOf(this.lanes.map((lane) => lane.run), false));
    this.player.load(Math.max(...this.lanes.map((lane) => lane.crossings.length)), [], 0);
  }

  draw() {
    this.lanes.forEach((lane) => lane.grid.fit());
    const totals = this.lanes.map((lane) => lane.crossings.length);
    this.lanes.forEach((lane) => lane.draw(this.player.step, totals));
    this.transport.draw();
    if (!this.player.playing) this.onRest?.();
  }
}

/** A race that is already running, or already run for a reader who wants less motion. @param {HTMLElement} root */
function startCompactRace(root) {
  const { sieves = "", n } = root.dataset;
  const race = new Race();
  const note = html("span", { class: "sv-note" }, `The primes up to ${n}, one crossing at a time`);
  root.replaceChildren(race.track, html("div", { class: "sv-toolbar" }, race.transport.play, note, race.key));
  race.player.speed = 10;
  race.enter(sieves.split(","), Number(n));
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) race.player.seek(race.player.last);
  else race.player.toggle();
}

/** A race whose sieves and n the reader chooses. @param {HTMLElement} root */
function startRace(root) {
  const complaints = new Complaints();
  const address = new Address();
  let started = false;
  const race = new Race(() => {
    if (started) address.write({ sieves: chosen().join(","), n, step: race.player.step });
  });
  const field = new NumberField({ label: html("var", {}, "n"), name: "n", least: 2, most: LARGEST_N }, complaints, (value) => {
    n = value;
    race.enter(chosen(), n);
  });
  let n = field.parse(address.read("n")) ?? Number(root.dataset.n);
  const ids = entrantsOf(address.read("sieves"), complaints) ?? (root.dataset.sieves ?? "").split(",");
  const choosers = range(0, MOST_LANES - 1).map((lane) => sieveChooser(lane, ids[lane] ?? ""));
  const chosen = () => choosers.map((chooser) => chooser.value).filter(Boolean);
  choosers.forEach((chooser) => chooser.addEventListener("change", () => race.enter(chosen(), n)));

  const { transport } = race;
  root.replaceChildren(
    html("div", { class: "sv-choosers" }, ...choosers),
    html("div", { class: "sv-toolbar" }, field.element, transport.buttons, transport.speed),
    complaints.element,
    transport.scrubber,
    race.track,
    race.key,
  );
  transport.listenTo(root);
  field.show(n);
  race.enter(ids, n);
  race.player.seek(complaints.wholeNumber("step", address.read("step"), 0, race.player.last) ?? 0);
  started = true;
}

/** Reads a race's ids from the address, or complains. @param {string | null} text @param {Complaints} complaints */
function entrantsOf(text, complaints) {
  if (text === null) return undefined;
  const ids = text.split(",");
  const unknown = ids.find((id) => !SieveData.sieves.some((sieve) => sieve.id === id));
  if (unknown !== undefined) complaints.add(`No sieve that can race has the id ${quoted(unknown)}.`);
  else if (ids.length < FEWEST_LANES || ids.length > MOST_LANES) complaints.add(`A race takes two to four sieves, not ${ids.length}.`);
  else return ids;
  return undefined;
}

/** @param {number} lane from 0 @param {string} id */
function sieveChooser(lane, id) {
  const families = [...new Set(SieveData.sieves.map((sieve) => sieve.family))];
  const groups = families.map((family) => {
    const members = SieveData.sieves.filter((sieve) => sieve.family === family);
    return html("optgroup", { label: family }, ...members.map((sieve) => html("option", { value: sieve.id }, sieve.title)));
  });
  const empty = lane < FEWEST_LANES ? [] : [html("option", { value: "" }, "No sieve")];
  const chooser = html("select", { "aria-label": `Lane ${lane + 1}` }, ...empty, ...groups);
  chooser.value = id;
  return chooser;
}
