// How a load, a loading and a commodity are shown.
import { el } from "../board/dom.js";
import { localTime } from "./centre.js";
import { rounded } from "./quantities.js";
import { amount, name, say, text } from "./words.js";

/** @param {string} className @param {...Child} children */
export const line = (className, ...children) => el("div", { className }, ...children);

/** @param {...Child} children */
export const bold = (...children) => el("b", {}, ...children);

/** @param {CentreView} view @param {string} id */
export const commodityOf = (view, id) =>
  view.stock.find((one) => one.commodity === id) ?? { name: id, unit: "" };

/** @param {{name: string, unit: string}} commodity */
export const withUnit = (commodity) =>
  el(
    "span",
    {},
    bold(name(commodity.name)),
    commodity.unit !== "" && el("span", { className: "soft" }, " (", name(commodity.unit), ")"),
  );

/** What no instalment has brought yet. @param {CentreLoad} load @returns {[string, number][]} */
export function outstanding(load) {
  const received = new Map(Object.entries(load.received));
  return Object.entries(load.cargo).map(([id, sent]) => [
    id,
    Math.max(0, rounded(sent - (received.get(id) ?? 0))),
  ]);
}

/** @param {CentreView} view @param {CentreLoad} load */
const cargoLines = (view, load) =>
  outstanding(load)
    .filter(([, quantity]) => quantity > 0)
    .map(([id, quantity]) => {
      const commodity = commodityOf(view, id);
      const unit = commodity.unit !== "" && name(commodity.unit);
      return line(
        "row",
        name(commodity.name),
        el("span", {}, bold(name(amount(quantity))), " ", unit),
      );
    });

/** @param {CentreLoad} load */
const vehicleOf = (load) =>
  el(
    "span",
    {},
    load.trips > 1 ? say("trips", `${load.trips}`, load.vehicle) : name(load.vehicle),
    ...[load.plate, load.driver].filter(Boolean).flatMap((detail) => [" · ", name(detail)]),
  );

/** The server's reason is in English. @param {string} key @param {string} reason */
export const warning = (key, reason) =>
  line("note stop", bold(text(key)), el("span", { className: "reason", dir: "auto" }, reason));

/** @param {boolean} planned @param {(() => void) | undefined} onclick @param {...Child} children */
const card = (planned, onclick, ...children) =>
  onclick
    ? el("button", { type: "button", className: "card", onclick }, ...children)
    : line(planned ? "card planned" : "card", ...children);

/** @param {CentreView} view @param {CentreLoad} load @param {() => void} [onChoose] */
export function arrivalCard(view, load, onChoose) {
  const planned = load.state === "planned";
  const partly = Object.keys(load.received).length > 0;
  // The server's time is that of the first instalment, or of a way that can no longer be taken.
  const time =
    load.arriveTime && !partly && load.warning === ""
      ? localTime(load.arriveTime)
      : text("no-time");
  return card(
    planned,
    onChoose,
    line("row", bold(planned ? text("state.planned") : name(load.id)), bold(time)),
    line(
      "row",
      say("from", load.otherCentre),
      load.late && !partly
        ? el("b", { className: "late" }, text("late"))
        : !planned && el("span", {}, text(`state.${partly ? "partly" : load.state}`)),
    ),
    line("soft", vehicleOf(load)),
    load.warning !== "" && line("note stop", bold(text("blocked.coming"))),
    line("part", ...cargoLines(view, load)),
  );
}

/** @param {CentreView} view @param {CentreLoading} loading @param {() => void} [onChoose] */
export function loadingCard(view, { loads, leaveTime }, onChoose) {
  const planned = loads[0].state === "planned";
  const blocked = loads.find((load) => load.warning !== "");
  return card(
    planned,
    onChoose,
    line("row", bold(vehicleOf(loads[0])), leaveTime && bold(say("leaves", localTime(leaveTime)))),
    planned && line("soft", text("no-waybill")),
    blocked && warning("blocked.leaving", blocked.warning),
    loads.length > 1 && line("soft", text("loading-order")),
    ...loads.map((load, place) =>
      line(
        "part",
        line(
          "row",
          bold(loads.length > 1 && `${place + 1}. `, say("to", load.otherCentre)),
          !planned && bold(name(load.id)),
        ),
        ...cargoLines(view, load),
      ),
    ),
  );
}

/** The first few, and the others behind a summary. @param {HTMLElement[]} items @param {number} shown @param {string} id */
export const firstFew = (items, shown, id) => [
  ...items.slice(0, shown),
  items.length > shown &&
    el(
      "details",
      { id },
      el("summary", {}, say("more", `${items.length - shown}`)),
      line("stack", ...items.slice(shown)),
    ),
];
