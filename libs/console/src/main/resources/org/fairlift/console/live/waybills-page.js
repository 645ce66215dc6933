// The list of waybills and other loads.
import { button, buttons, el, field, fill, keepingFocus } from "../board/dom.js";
import { part, select, soft } from "../board/dom.js";
import { table } from "../board/table.js";
import { amount, counted } from "../board/words.js";
import { openIssue } from "./issue.js";
import { loadButtons, stateText } from "./load-panel.js";
import { DEVICE_ZONE, centreName, dropText, loadText, routeText, timeText } from "./names.js";
import { letters } from "./outbox.js";
import { openPrint } from "./print.js";

/** @type {Record<string, (load: Departure) => boolean>} */
const STATES = {
  All: () => true,
  Issued: (load) => load.state === "issued",
  "Under way": (load) => load.state === "under-way",
  Late: (load) => Boolean(load.late),
  Blocked: (load) => Boolean(load.warning || load.blocked),
  Received: (load) => load.state === "received",
  Void: (load) => load.state === "cancelled",
};
const ORDER = ["issued", "under-way", "received", "cancelled"];
const NUMBERS = new Intl.Collator("en", { numeric: true });

/** A number as it is read out: "w12" and "12" both find W-0012. @param {string} text */
const spoken = (text) => text.toLowerCase().replace(/[\s-]|(?<!\d)0+(?=\d)/g, "");

/** The next time that a waybill of a tour has to keep, where that is known. @param {Departure} load */
function dueText(load) {
  if (load.state === "issued") return `to leave ${timeText(load.plannedLeaveTime)}`;
  if (load.instalments.length > 0 || load.warning) return "";
  return load.expectedArriveTime ? `expected ${timeText(load.expectedArriveTime)}` : "";
}

/** @param {Scope} scope @returns {Column<Departure>[]} */
function columnsOf(scope) {
  const { overview } = scope;
  const unsent = d3.group(
    letters().filter((letter) => !letter.refusal),
    (letter) => letter.load,
  );
  const aside = (/** @type {string} */ text) => text !== "" && el("small", {}, text);
  /** @type {Column<Departure>} */
  const tourColumn = {
    title: "Tour",
    value: (load) => `${load.asset ?? ""} ${load.plannedArriveTime ?? ""}`,
    cell: (load) =>
      load.tour
        ? [
            dropText(load),
            aside(dueText(load)),
            (load.late || load.blocked) &&
              el("span", { className: "blocked" }, load.blocked ? "blocked" : "late"),
          ]
        : false,
  };
  return [
    {
      title: "Number",
      value: (load) => load.id,
      cell: (load) => [
        el("b", { dir: "auto" }, load.id),
        aside(load.edition > 0 ? `edition ${load.edition}` : "no waybill"),
      ],
    },
    {
      title: "State",
      value: stateText,
      cell: (load) => [
        stateText(load),
        aside(timeText(load.instalments.at(-1)?.time ?? load.leftTime ?? load.issuedTime)),
      ],
    },
    ...(overview.fleet.length > 0 ? [tourColumn] : []),
    { title: "From", value: (load) => centreName(overview, load.from) },
    { title: "To", value: (load) => centreName(overview, load.to) },
    {
      title: "Cargo",
      long: true,
      value: (load) => loadText(overview, load.cargo),
      cell: (load) => [
        loadText(overview, load.cargo),
        ...load.instalments.map((one) =>
          aside(`Arrived at ${centreName(overview, one.centre)}: ${loadText(overview, one.cargo)}`),
        ),
      ],
    },
    {
      title: "Route",
      long: true,
      value: (load) => routeText(overview, load),
      cell: (load) => [
        routeText(overview, load) || false,
        load.warning !== undefined && el("span", { className: "blocked" }, load.warning),
      ],
    },
    {
      title: "",
      long: true,
      value: () => "",
      cell: (load) => [
        loadButtons(scope, load),
        ...(unsent.get(load.id) ?? []).map((letter) =>
          el("small", { className: "unsent" }, `To be sent: ${letter.text}`),
        ),
      ],
    },
  ];
}

export class WaybillsPage {
  #pages;
  #onOlder;
  #centres = el("div");
  #state = select(
    Object.keys(STATES).map((state) => [state, state]),
    "All",
    () => this.#redraw(),
  );
  #number = el("input", { type: "search", oninput: () => this.#redraw() });
  #filters = el(
    "div",
    { className: "narrowing" },
    this.#centres,
    field("State", this.#state),
    field("Number or asset", this.#number),
  );
  #list = el("section", { className: "card", ariaLabel: "Waybills and loads" });
  #redraw = () => {};

  /** @param {import("./pages.js").Pages} pages @param {() => void} onOlder asks for the loads that were left out */
  constructor(pages, onOlder) {
    this.#pages = pages;
    this.#onOlder = onOlder;
  }

  /** @param {Scope} scope @param {import("./loads.js").LoadList | undefined} list */
  show(scope, list) {
    // The filters are drawn once, so that a new revision does not disturb someone who is typing.
    if (!this.#list.isConnected) fill(part("waybills"), this.#filters, this.#list);
    this.#pages.drawCentres(this.#centres, scope.overview, "All");
    this.#redraw = () =>
      keepingFocus(this.#list, () =>
        fill(this.#list, ...(list ? this.#content(scope, list) : [soft("Fetching the loads…")])),
      );
    this.#redraw();
  }

  /** @param {Scope} scope @param {import("./loads.js").LoadList} list */
  #content(scope, { loads, complete }) {
    const { centre } = this.#pages;
    const number = spoken(this.#number.value);
    const wanted = loads
      .filter(STATES[this.#state.value])
      .filter((load) => [load.id, load.asset ?? ""].some((id) => spoken(id).includes(number)))
      .filter((load) =>
        ["", load.from, load.to, ...load.instalments.map((one) => one.centre)].includes(centre),
      )
      .sort(
        (a, b) => ORDER.indexOf(a.state) - ORDER.indexOf(b.state) || NUMBERS.compare(a.id, b.id),
      );
    const share = wanted.length < loads.length ? `${amount(wanted.length)} of ` : "";
    return [
      el(
        "div",
        { className: "bar" },
        el("h2", {}, share + counted(loads.length, "load")),
        soft(`Times are in this device's zone, ${DEVICE_ZONE}.`),
        buttons(
          button("Issue waybills", () => openIssue(scope, this.#pages.centre), "main"),
          button("Print waybills", () => openPrint(scope, this.#pages.centre, loads)),
        ),
      ),
      table(
        "Loads",
        columnsOf(scope),
        wanted,
        loads.length === 0 ? "No waybill has been issued yet." : "No load fits these filters.",
      ),
      !complete &&
        el(
          "div",
          { className: "bar soft" },
          "Older loads that are received or void are left out.",
          button("Fetch older loads", this.#onOlder),
        ),
    ];
  }
}
