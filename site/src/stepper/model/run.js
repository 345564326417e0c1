import { formatted } from "../views/typeset.js";
import { range } from "./arithmetic.js";
import { filledIn, sieveCalled } from "./declarations.js";
import { usesItsValue } from "./moments.js";

/** The largest n of a stepper or a race. */
export const LARGEST_N = 2000;

/** Far more steps than any sieve makes at that n, so that one caught in a loop cannot hang the page. */
const MOST_STEPS = 200_000;

/**
 * A stretch of a run, from the start of a phase, a segment or a round to the start of the next.
 * @typedef {object} Stretch
 * @property {number} step the step that begins it, or 0
 * @property {string} phase its phase's name, or empty
 * @property {number} [round] its round's value, if it is a round
 * @property {SieveEvent[]} events what happens after it has begun
 */

/** The record of one run of a compiled sieve. */
export class Run {
  /** @param {string} id @param {number} n */
  constructor(id, n) {
    this.sieve = sieveCalled(id);
    this.n = n;
    /** @type {SieveEvent[]} */
    this.events = [];
    /** For each event, the calls that made it. @type {string[]} */
    this.trails = [];
    /** For each event, the variables of those calls. @type {string[]} */
    this.variables = [];
    SieveEngine.trace(id, n, (json, trail, variables) => {
      if (this.events.length === MOST_STEPS) throw new Error(`the sieve made more than ${formatted(MOST_STEPS)} steps`);
      this.events.push(JSON.parse(json));
      this.trails.push(trail);
      this.variables.push(variables);
    });
    this.kinds = new Set(this.events.map((e) => e.event));

    const firstStep = this.events.findIndex((e) => e.event !== "cell" && e.event !== "link");
    /** How many events only fill the data structure. They have happened by step 0. */
    this.setUp = firstStep < 0 ? this.events.length : firstStep;
    this.lastStep = this.events.length - this.setUp;
    /** The step after which the sieve only reads off its primes. */
    this.lastWork = this.stepsWhere((e) => e.event !== "prime").at(-1) ?? 0;
    this.stretches = this.#stretches();
    /** The phases whose rounds are those of numbers in the grid. */
    this.phasesByNumber = new Set(this.stretches.filter(usesItsValue).map((stretch) => stretch.phase));
  }

  /** @param {number} step from 1 */
  eventAt(step) {
    return this.events[this.setUp + step - 1];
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
    return range(1, this.lastStep).filter((step) => wanted(this.eventAt(step)));
  }

  /** @param {number} step */
  stretchAt(step) {
    return this.stretches.findLast((stretch) => stretch.step <= step) ?? this.stretches[0];
  }

  /** Names a round in the sieve's words, such as "the prime 3". @param {Stretch} stretch */
  nameOfRound({ phase, round }) {
    const words = new Map(Object.entries(this.sieve.rounds));
    return filledIn(words.get(phase) ?? words.get("") ?? "{value}", { value: round });
  }

  #stretches() {
    /** @type {Stretch[]} */
    const stretches = [{ step: 0, phase: "", events: [] }];
    for (const step of range(1, this.lastStep)) {
      const e = this.eventAt(step);
      const { phase, events } = stretches[stretches.length - 1];
      if (e.event === "phase") stretches.push({ step, phase: e.name, events: [] });
      else if (e.event === "segment") stretches.push({ step, phase, events: [] });
      else if (e.event === "round") stretches.push({ step, phase, round: e.value, events: [] });
      else events.push(e);
    }
    return stretches;
  }
}
