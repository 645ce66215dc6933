// Keeps the board on an operation's newest front, through lost connections.
import { Board } from "../board/board.js";
import { button, el, fill, keepingFocus, openDialog, part } from "../board/dom.js";
import { isolated } from "../board/words.js";
import { aboutCentre, drawChanges } from "./advice.js";
import { Refusal, get, hasToken, listen, pathOf, post } from "./api.js";
import { dispatchTable, openDispatch } from "./dispatches.js";
import { refusalNote } from "./form.js";
import { flush, outbox } from "./outbox.js";
import { openRoad } from "./reports.js";
import { drawAlerts, drawStatus } from "./status.js";

const RETRY_MS = 2000;
const LAST_SEEN = "fairlift.last-seen";

/** Storage is small, and reports need it more. */
const MOST_KEPT_CHARACTERS = 1_500_000;

export class LiveOperation {
  #id;
  #board;
  /** @type {OperationStatus | undefined} */
  #status;
  /** @type {Overview | undefined} */
  #overview;
  /** @type {Departure[]} */
  #dispatches = [];
  /** The level that was picked here. Until one is, the followed level is shown. */
  #level = 0;
  #loaded = "";
  #loading = false;
  #comparedWith = "";
  #connected = true;
  /** @type {Notice[]} */
  #ofUpload = [];

  /** @param {string} id */
  constructor(id) {
    this.#id = id;
    this.#board = new Board({
      onLevel: (level) => {
        this.#level = level;
        this.#catchUp();
      },
      onRoad: (road, view) => openRoad(id, road, view),
      onDispatch: (trip, view) => openDispatch(id, trip, view),
      aboutCentre: (centre, view) => aboutCentre(id, centre, view),
      tabs: { Dispatches: (view) => dispatchTable(id, this.#dispatches, view) },
      onRender: (view) => this.#drawFollow(view),
    });
    outbox.addEventListener("change", () => this.#drawStatus());
  }

  /** Nothing before the first front. */
  view() {
    return this.#overview && this.#board.view();
  }

  /** @param {Notice[]} notices */
  tellOfUpload(notices) {
    this.#ofUpload = notices;
    this.#drawStatus();
  }

  /** Ends only by throwing a refusal of the token. */
  async watch() {
    for (;;) {
      this.#drawStatus();
      try {
        await listen(pathOf(this.#id, "/status/events"), (status) => {
          this.#status = status;
          this.#connected = true;
          this.#drawStatus();
          this.#catchUp();
          flush();
        });
      } catch (failure) {
        if (failure instanceof Refusal && [401, 403].includes(failure.status)) throw failure;
        // An operation that was just uploaded is unknown for a moment.
        this.#connected = failure instanceof Refusal && failure.status === 404;
        if (!this.#connected && !this.#overview) this.#showLastSeen();
      }
      this.#drawStatus();
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
  }

  /** One download at a time, so that a slow link skips fronts rather than queues them. */
  async #catchUp() {
    const status = this.#status;
    const wanted = `${status?.revision} ${status?.frontSequence} ${this.#level}`;
    if (!status || status.frontSequence === "0" || wanted === this.#loaded || this.#loading) return;
    this.#loading = true;
    try {
      const list = (/** @type {string} */ state, /** @type {number} */ pageSize) =>
        get(pathOf(this.#id, "/dispatches", { state, pageSize }));
      const [overview, underWay, latest] = await Promise.all([
        get(pathOf(this.#id, "/overview", { level: this.#level || "" })),
        list("under-way", 1000),
        list("", 100),
      ]);
      this.#dispatches = [
        ...new Map(
          [...underWay.dispatches, ...latest.dispatches].map((load) => [load.id, load]),
        ).values(),
      ];
      this.#show(overview);
      this.#loaded = wanted;
      this.#keepLastSeen();
    } catch (failure) {
      if (!(failure instanceof Refusal || failure instanceof TypeError)) reportError(failure);
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
    this.#loading = false;
    this.#catchUp();
  }

  /** @param {Overview} overview */
  #show(overview) {
    if (this.#overview && this.#overview.revision !== overview.revision)
      this.#comparedWith = this.#overview.revision;
    this.#overview = overview;
    this.#board.show(overview, {});
    if (!overview.name) fill(part("name"), this.#id);
    this.#drawStatus();
    if (this.#comparedWith)
      drawChanges(this.#id, this.#comparedWith, this.#board.view()).catch(
        () => (part("changes").hidden = true),
      );
  }

  #keepLastSeen() {
    const text = JSON.stringify({
      id: this.#id,
      overview: this.#overview,
      dispatches: this.#dispatches,
    });
    if (hasToken() && text.length <= MOST_KEPT_CHARACTERS) localStorage.setItem(LAST_SEEN, text);
    else localStorage.removeItem(LAST_SEEN);
  }

  #showLastSeen() {
    const kept = JSON.parse(localStorage.getItem(LAST_SEEN) ?? "{}");
    if (kept.id !== this.#id) return;
    this.#dispatches = kept.dispatches;
    this.#show(kept.overview);
  }

  #drawStatus() {
    drawStatus(this.#status, this.#connected, this.#overview?.revision);
    drawAlerts(this.#status, this.#ofUpload);
  }

  /** @param {View} view */
  #drawFollow({ overview, after, scenario }) {
    const choose = (/** @type {object} */ choice) =>
      post(pathOf(this.#id, "/follow"), { ...choice, source: "console" }).catch((failure) =>
        openDialog("Not changed", refusalNote(failure)),
      );
    const followed = this.#status?.chosenLevel !== 0 && this.#status?.level === after.level;
    const { id } = overview.scenarios[scenario];
    const buttons = el(
      "div",
      { className: "buttons" },
      after.level > 0 &&
        button(
          followed ? `✓ Following level ${after.level}` : `Follow level ${after.level}`,
          () => followed || choose({ level: after.level }),
          followed ? "" : "main",
        ),
      this.#status?.scenario
        ? button("Plan for all road scenarios again", () => choose({ scenario: "" }))
        : overview.scenarios.length > 1 &&
            button(`“${isolated(id)}” has come true`, () => choose({ scenario: id })),
    );
    keepingFocus(part("follow"), () => fill(part("follow"), buttons));
  }
}
