/** The largest n of a stepper or a race. */
const LARGEST_N = 2000;

/** Far more steps than any sieve makes at that n, so that one caught in a loop cannot hang the page. */
const MOST_STEPS = 200_000;

/** The record of one run of a compiled sieve. */
class Run {
  /** @param {string} id @param {number} n */
  constructor(id, n) {
    this.n = n;
    /** @type {SieveEvent[]} */
    this.events = [];
    /** For each event, the calls that made it. @type {string[]} */
    this.trails = [];
    SieveEngine.trace(id, n, (json, trail) => {
      if (this.events.length === MOST_STEPS) throw new Error(`the sieve made more than ${formatted(MOST_STEPS)} steps`);
      this.events.push(JSON.parse(json));
      this.trails.push(trail);
    });
    this.kinds = new Set(this.events.map((e) => e.event));

    const firstWheel = this.all("roll")[0]?.length ?? 0;
    /** Where the candidates lie before any is inserted: in the first wheel, or else everywhere. */
    this.initialRange = this.kinds.has("insert") ? [1, firstWheel] : [2, n];

    const firstStep = this.events.findIndex((e) => e.event !== "cell" && e.event !== "link");
    /** How many events only fill the data structure. They have happened by step 0. */
    this.setUp = firstStep < 0 ? this.events.length : firstStep;
    this.lastStep = this.events.length - this.setUp;
    /** The step after which no round begins and nothing is crossed. */
    this.lastWork = this.stepsWhere((e) => e.event === "round" || e.event === "cross").at(-1) ?? 0;
  }

  /**
   * @template {SieveEvent["event"]} Kind
   * @param {Kind} kind
   */
  all(kind) {
    return /** @type {EventOf<Kind>[]} */ (this.events.filter((e) => e.event === kind));
  }

  /** @param {(event: SieveEvent) => boolean} wanted @returns {number[]} the steps that are such events */
  stepsWhere(wanted) {
    return range(1, this.lastStep).filter((step) => wanted(this.events[this.setUp + step - 1]));
  }

  /** The crossings of the round that begins at a step. @param {number} step */
  crossingsOfRound(step) {
    const crossings = [];
    for (const event of this.events.slice(this.setUp + step)) {
      if (event.event === "round") break;
      if (event.event === "cross") crossings.push(event);
    }
    return crossings;
  }
}
