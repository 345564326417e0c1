/** A line of a listing. @typedef {{listing: SourceListing, line: number}} Place */

/** Finds the listed lines among the calls that made an event, outermost first. @param {string} trail */
function placesOf(trail) {
  return trail.split(" ").flatMap((call) => {
    const [file, number] = call.split(":");
    const line = Number(number);
    const listing = SieveData.listings.find((l) => l.file === file && l.lines.some((each) => each.number === line));
    return listing ? [{ listing, line }] : [];
  });
}

/**
 * The sieve's source, lit at the line that made the step. The main loop keeps the upper pane. Any other code that
 * makes steps, such as a set's remove, takes turns in the lower one, and then the line that called it is marked too.
 */
class ListingView {
  /** @param {Run} run */
  constructor(run) {
    this.places = new Map([...new Set(run.trails)].map((trail) => [trail, placesOf(trail)]));
    const innermost = run.trails.map((trail) => this.places.get(trail)?.at(-1)?.listing);
    const leading = ["round", "cross", "prime"].map((kind) => run.events.findLastIndex((e) => e.event === kind));
    this.main = innermost[leading.find((i) => i >= 0) ?? 0];
    /** For each event, the listing that it was made in, if that is not the main one. */
    this.others = innermost.map((listing) => (listing === this.main ? undefined : listing));

    const others = [...new Set(this.others)].flatMap((listing) => listing ?? []);
    this.upper = new SourcePane(this.main ? [this.main] : []);
    this.lower = new SourcePane(others);
    const panes = [this.upper, this.lower].filter((pane) => pane.size > 0).map((pane) => pane.element);
    this.element = html("div", { class: "sv-listing" }, ...panes);
  }

  /** @param {Board} board */
  draw({ run, step }) {
    const done = run.setUp + step;
    const places = (step > 0 && this.places.get(run.trails[done - 1])) || [];
    const other =
      this.others.slice(run.setUp, done).findLast(Boolean) ?? this.others.slice(done).find(Boolean) ?? this.others.find(Boolean);
    if (this.main) this.upper.show(this.main, places);
    if (other) this.lower.show(other, places);
  }
}

/** A box that shows one of some listings at a time. */
class SourcePane {
  /** @param {SourceListing[]} listings */
  constructor(listings) {
    this.size = Math.max(0, ...listings.map((listing) => listing.lines.length));
    /** @type {SourceListing | undefined} */
    this.listing = undefined;
    this.caption = html("div", { class: "sv-caption" });
    this.lines = html("div", { class: "sv-lines", role: "group", tabindex: 0 });
    this.element = html("div", { class: "sv-source", style: `--lines: ${this.size}` }, this.caption, this.lines);
  }

  /** @param {SourceListing} listing @param {Place[]} places the last is lit, and the others called it */
  show(listing, places) {
    if (listing !== this.listing) {
      this.listing = listing;
      this.caption.textContent = listing.file.replace(/.*\//, "");
      this.lines.setAttribute("aria-label", `Code from ${this.caption.textContent}`);
      this.lines.replaceChildren(...listing.lines.map(sourceLine));
    }
    const here = places.filter((place) => place.listing === listing);
    listing.lines.forEach(({ number }, i) => {
      const place = here.findLast((each) => each.line === number);
      const lit = place !== undefined && place === places.at(-1);
      const row = this.lines.children[i];
      row.className = classes({ "sv-line": true, "sv-lit": lit, "sv-caller": place && !lit });
      row.ariaCurrent = lit ? "step" : null;
    });
    const innermost = listing.lines.findIndex(({ number }) => number === here.at(-1)?.line);
    if (innermost >= 0) reveal(this.lines, this.lines.children[innermost]);
  }
}

const JAVA_TOKEN = new RegExp(
  [
    String.raw`(?<comment>//.*|^/?\*.*)`,
    String.raw`(?<literal>"[^"]*"|\b\d\w*|\b(?:true|false|null)\b)`,
    String.raw`(?<keyword>\b(?:boolean|break|byte|case|char|class|continue|do|else|final|for|if|implements|int|long|new|private|public|record|return|short|static|switch|this|throw|var|void|while)\b)`,
    String.raw`\w+|.`,
  ].join("|"),
  "g",
);

/** Indents by style and not by spaces, so that a long line wraps under itself. @param {SourceListing["lines"][0]} line */
function sourceLine({ number, text }) {
  const code = text.trimStart();
  const tokens = [...code.matchAll(JAVA_TOKEN)].map(({ 0: token, groups = {} }) => {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
    return kind ? html("span", { class: `sv-${kind}` }, token) : token;
  });
  const body = html("span", { class: "sv-code", style: `--indent: ${text.length - code.length}` }, ...tokens);
  body.normalize();
  return html("div", { "data-line": number }, body);
}
