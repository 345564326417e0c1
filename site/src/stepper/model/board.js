/** The state of a run after some step, rebuilt from its events alone. */
class Board {
  /** @param {Run} run */
  constructor(run) {
    this.run = run;
    this.step = 0;
    /** The event that made this step; none at step 0. @type {SieveEvent | undefined} */
    this.event = undefined;
    /** For each crossed number, what crossed it, in order. @type {Map<number, number[]>} */
    this.crossers = new Map();
    /** @type {Set<number>} */
    this.primes = new Set();
    /** @type {Set<number>} */
    this.inserted = new Set();
    /** The candidates that a link has passed over, or has yet to reach. @type {Set<number>} */
    this.unlinked = new Set();
    /** The primes of a fixed wheel. @type {number[]} */
    this.skipped = [];
    /** @type {Map<string, Map<number, number>>} */
    this.arrays = new Map();
    /** The index last written in each array since the set-up. @type {Map<string, number>} */
    this.written = new Map();
    /** By name and then by slot. @type {Map<string, Map<number, number[]>>} */
    this.stacks = new Map();
    /** The latest event of each kind. @type {{[Kind in SieveEvent["event"]]?: EventOf<Kind>}} */
    this.latest = {};
    /** The numbers that had been crossed at the latest triple: a prefix of the keys of crossers. */
    this.crossedAtTriple = 0;
    /** What the latest write to a cell replaced. @type {number | undefined} */
    this.overwritten = undefined;
    /** Where in its stack the latest value to leave stood. */
    this.poppedFrom = 0;
    /** The members that the latest link passed over. @type {number[]} */
    this.spliced = [];
    /** Crossings beyond n are ahead, and are no part of the other counts. */
    this.counts = { crossings: 0, repeats: 0, ahead: 0 };

    run.events.slice(0, run.setUp).forEach((event) => this.#apply(event));
    this.written.clear();
    this.latest = {};
  }

  /**
   * Returns the board at a step: this one moved on, or for an earlier step a new one replayed from the start.
   * @param {number} step
   * @returns {Board}
   */
  at(step) {
    if (step < this.step) return new Board(this.run).at(step);
    while (this.step < step) {
      this.event = this.run.events[this.run.setUp + this.step++];
      this.#apply(this.event);
    }
    return this;
  }

  /** Tells whether the sieve has stored x, whether or not it has since crossed it. @param {number} x */
  isCandidate(x) {
    if (this.inserted.has(x)) return true;
    const [first, last] = this.run.initialRange;
    return first <= x && x <= last && !this.isSkipped(x);
  }

  /** @param {number} x */
  isSkipped(x) {
    return this.skipped.some((p) => x % p === 0);
  }

  /** @param {number} x */
  isLinked(x) {
    return this.isCandidate(x) && !this.unlinked.has(x);
  }

  /** The least uncrossed number above x. @param {number} x @returns {number} */
  survivorAfter(x) {
    return this.crossers.has(x + 1) ? this.survivorAfter(x + 1) : x + 1;
  }

  /** The greatest uncrossed number below x. @param {number} x @returns {number} */
  survivorBefore(x) {
    return this.crossers.has(x - 1) ? this.survivorBefore(x - 1) : x - 1;
  }

  /** @param {string} name @param {number} slot @returns {number[]} the stack, bottom first */
  stack(name, slot) {
    const row = entry(this.stacks, name, () => new Map());
    return entry(row, slot, () => []);
  }

  /** @param {SieveEvent} e */
  #apply(e) {
    Object.assign(this.latest, { [e.event]: e });
    switch (e.event) {
      case "prime":
        this.primes.add(e.p);
        break;
      case "cross":
        this.#cross(e.x, e.p);
        break;
      case "triple":
        this.crossedAtTriple = this.crossers.size;
        break;
      case "link":
        this.spliced = range(e.from + 1, Math.min(e.to - 1, this.run.n)).filter((x) => this.isLinked(x));
        this.spliced.forEach((x) => this.unlinked.add(x));
        if (this.inserted.has(e.to)) this.unlinked.delete(e.to);
        break;
      case "cell": {
        const array = entry(this.arrays, e.array, () => new Map());
        this.overwritten = array.get(e.index);
        array.set(e.index, e.value);
        this.written.set(e.array, e.index);
        break;
      }
      case "push":
        this.stack(e.stack, e.slot).push(e.value);
        break;
      case "pop": {
        // A buffer may be emptied from its bottom, so the value is looked for.
        const stack = this.stack(e.stack, e.slot);
        this.poppedFrom = stack.lastIndexOf(e.value);
        if (this.poppedFrom >= 0) stack.splice(this.poppedFrom, 1);
        break;
      }
      case "skip":
        this.skipped.push(e.p);
        break;
      case "insert": {
        this.inserted.add(e.x);
        const next = this.run.events[this.run.setUp + this.step];
        if (next?.event === "link" && next.to === e.x) this.unlinked.add(e.x);
        break;
      }
    }
  }

  /** @param {number} x @param {number} p */
  #cross(x, p) {
    const times = entry(this.crossers, x, () => []).push(p);
    if (x > this.run.n) {
      this.counts.ahead++;
    } else {
      this.counts.crossings++;
      if (times > 1) this.counts.repeats++;
    }
  }
}

/**
 * Returns a map's value for a key, making it first if there is none.
 * @template K, V
 * @param {Map<K, V>} map @param {K} key @param {() => NoInfer<V>} make
 * @returns {V}
 */
function entry(map, key, make) {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}
