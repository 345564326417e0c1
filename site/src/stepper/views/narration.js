/** A step in a few symbols, and then in words. @typedef {[Content, Content]} Sentence */

/**
 * Explains the step that a board has just made, saying only what its events show.
 * @param {Board} board @param {Habits} habits
 * @returns {Sentence}
 */
function narrate(board, habits) {
  const e = board.event;
  const n = board.run.n;
  switch (e?.event) {
    case undefined:
      return [
        phrase`The primes up to ${formatted(n)}`,
        `${board.run.setUp > 0 ? "The set-up is done. " : ""}Press Play, or take one step at a time.`,
      ];
    case "prime":
      return [
        phrase`${inked(e.p)} is prime`,
        board.step === board.run.lastStep
          ? `That ends the run: ${counted(board.primes.size, "prime")}, for ${counted(board.counts.crossings, "crossing")}.`
          : `The sieve reports it, which makes ${counted(board.primes.size, "prime")} so far.`,
      ];
    case "round":
      return narrateRound(e.value, board, habits);
    case "cross":
      return narrateCrossing(e, board, habits);
    case "triple":
      return [
        phrase`_x_ = ${power(e.p, e.k)} · ${e.q} = ${e.x}`,
        e.x <= n
          ? phrase`The guards are tested. Since _x_ ≤ ${n}, it is the next composite to remove.`
          : phrase`The guards are tested. Since _x_ > ${n}, the loop needs a new _q_ or a new _p_, or else it ends.`,
      ];
    case "link":
      return narrateLink(e, board);
    case "cell":
      return [
        phrase`${named(`${e.array}[${e.index}]`)} ← ${e.value}`,
        habits.meanings.get(e.array)?.(e, board) || describeWrite(e.value, board.overwritten),
      ];
    case "push":
    case "pop": {
      const place = habits.rowsOfStacks.has(e.stack) ? `${e.stack}[${e.slot}]` : e.stack;
      const size = board.stack(e.stack, e.slot).length;
      return [
        phrase`${e.value} ${e.event === "push" ? "joins" : "leaves"} ${named(place)}`,
        size === 0 ? "It is now empty." : `It now holds ${counted(size, "number")}.`,
      ];
    }
    case "segment":
      return [`Segment [${e.start}, ${e.stop}]`, `The sieve turns to a window of ${counted(e.stop - e.start + 1, "number")}.`];
    case "skip":
      return [phrase`${inked(e.p)} joins the wheel`, "Its multiples are never stored, so they need no crossing."];
    case "roll":
      return [`The wheel of length ${e.length} rolls`, `It repeats its pattern of candidates as far as ${e.stop}.`];
    case "insert":
      return narrateInsertion(e.x, board);
  }
}

/** @param {number} value @param {number | undefined} old */
function describeWrite(value, old) {
  if (old === undefined) return "The entry is written for the first time.";
  return old === value ? `The entry held ${old} already.` : `${value} takes the place of ${old}.`;
}

/** @param {number} value @param {Board} board @param {Habits} habits @returns {Sentence} */
function narrateRound(value, board, habits) {
  const crossed = board.run.crossingsOfRound(board.step).map((c) => c.x);
  const work = `This round crosses ${crossed.length === 0 ? "nothing" : listed(crossed)}.`;
  switch (habits.outerLoop) {
    case "factor":
      return [phrase`The round of ${inked(value)}`, isPrime(value) ? work : `${value} is not prime, yet it has a round. ${work}`];
    case "cofactor":
      return [`The round of the cofactor ${value}`, work];
    case "other":
      return [`The outer loop reaches ${value}`, work];
  }
}

/** @param {EventOf<"cross">} crossing @param {Board} board @param {Habits} habits @returns {Sentence} */
function narrateCrossing({ x, p, cofactor }, board, habits) {
  if (habits.byTriples && p === leastFactor(x)) {
    const { q, k } = tripleOf(x);
    return [phrase`${x} = ${power(p, k)} · ${q}`, phrase`_p_ = ${p}, _q_ = ${q}, _k_ = ${k}. No other triple gives ${x}, so it is removed just once.`];
  }
  const earlier = (board.crossers.get(x) ?? []).slice(0, -1);
  let words = `${x} is crossed ${earlier.length > 0 ? "again, this time " : habits.repeats ? "for the first time, " : ""}by ${p}`;
  if (!isPrime(p)) words += ", which is not prime";
  else if (habits.byLeastFactor && p === leastFactor(x)) words += ", its least prime factor";
  else if (habits.byGreatestFactor && p === greatestFactor(x)) words += ", its greatest prime factor";
  words += ".";
  if (earlier.length > 0) words += ` It was first crossed by ${earlier[0]}.`;
  if (x > board.run.n) words += ` It lies beyond ${board.run.n}: the sieve prepares for the numbers ahead.`;
  return [phrase`${x} = ${inked(p)} · ${cofactor}`, words];
}

/** @param {EventOf<"link">} link @param {Board} board @returns {Sentence} */
function narrateLink({ from, to }, board) {
  const order = board.isCandidate(to) ? `${to} now follows ${from}` : `the list now ends at ${from}`;
  const gone = board.spliced;
  return [`${from} → ${to}`, gone.length === 0 ? `The link is set, and ${order}.` : `The link passes over ${listed(gone)}, so that ${order}.`];
}

/** @param {number} x @param {Board} board @returns {Sentence} */
function narrateInsertion(x, board) {
  const length = board.latest.roll?.length;
  if (length === undefined || x <= length) {
    const offWheel = board.skipped.length > 0 && !board.isSkipped(x);
    return [`${x} joins the candidates`, offWheel ? `It shares no factor with ${listed(board.skipped)}.` : "It is stored now."];
  }
  const spoke = ((x - 1) % length) + 1;
  const turns = (x - spoke) / length;
  return [
    `${x} = ${turns === 1 ? "" : `${turns} · `}${length} + ${spoke}`,
    `Spoke ${spoke} of the wheel comes down on ${x}, which joins the candidates.`,
  ];
}
