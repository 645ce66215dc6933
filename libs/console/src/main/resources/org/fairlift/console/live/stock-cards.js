// All that entered and left one store, by commodity.
import { button, el, soft } from "../board/dom.js";
import { table } from "../board/table.js";
import { exact, isolated, measured, rounded } from "../board/words.js";
import { centreName, timeText } from "./names.js";
import { isAdjustment, openAdjustmentCorrection, openReport } from "./reports.js";

/** @param {Overview} overview @param {StockCardLine} line */
function lineText(overview, { kind, reference, otherCentre }) {
  const other = centreName(overview, otherCentre);
  if (kind === "dispatched") return `${isolated(reference)} left for ${other}`;
  if (kind === "received") return `${isolated(reference)} received from ${other}`;
  return kind[0].toUpperCase() + kind.slice(1).replace("-", " ");
}

/** The latest line comes first. @param {Scope} scope @param {StockCard} card */
function stockCard(scope, card) {
  const goods = (/** @type {number} */ quantity) => measured(exact(quantity), card.unit);
  const name = card.name || card.commodity;
  // A load that brought none of this commodity has no place on its card.
  const lines = card.lines.filter((line) => line.change !== 0 || line.otherCentre === "");
  /** @type {Column<StockCardLine>[]} */
  const columns = [
    { title: "When", value: (line) => line.time ?? "", cell: (line) => timeText(line.time) || "–" },
    { title: "What", value: (line) => lineText(scope.overview, line) },
    {
      title: "Change",
      value: (line) => line.change,
      cell: (line) => (rounded(line.change) > 0 ? "+" : "") + exact(line.change),
    },
    { title: "Stock", value: (line) => line.stock, cell: (line) => exact(line.stock) },
    {
      title: "",
      value: () => 0,
      cell: (line) =>
        isAdjustment(line.kind) &&
        button("Correct", () => openAdjustmentCorrection(scope, card, line)),
    },
  ];
  return el(
    "section",
    { className: "card stock-card", ariaLabel: `Stock card of ${name}` },
    el(
      "div",
      { className: "bar" },
      el("h2", {}, `${isolated(name)}: ${goods(card.stock)} in store`),
      button("Count or adjust", () => openReport(scope, card.centre, card.commodity)),
    ),
    soft(`${goods(card.onWaybills)} on waybills to leave, and ${goods(card.expected)} expected.`),
    table(`Stock card of ${name}`, columns, lines.reverse(), "Nothing has come yet."),
  );
}

/** @param {Scope} scope @param {string} centre @param {StockCard[]} cards */
export const stockCards = (scope, centre, cards) =>
  cards.length > 0
    ? cards.map((card) => stockCard(scope, card))
    : [soft(`${centreName(scope.overview, centre)} has had no stock, and expects none.`)];
