// Where all goods are, as a sum that closes for each commodity.
import { el, soft } from "../board/dom.js";
import { table } from "../board/table.js";
import { exact, inUnit, rounded } from "../board/words.js";

/** @typedef {Exclude<keyof CommodityBalance, "commodity" | "name" | "unit">} Figure */

/** @param {string} title @param {Figure} figure @param {[Figure, string]} [share] a part of it, and its name @returns {Column<CommodityBalance>} */
const term = (title, figure, share) => ({
  title,
  value: (row) => row[figure],
  cell: (row) => [
    exact(row[figure]),
    share && rounded(row[share[0]]) > 0 && el("small", {}, `${exact(row[share[0]])} ${share[1]}`),
  ],
});

/** Both sides are added up here, so that the tick is a check. @param {CommodityBalance} row */
function sumCell(row) {
  const came = row.opening + row.inflows;
  const went = row.stock + row.underWay + row.handedOut + row.lost + row.corrected;
  return Math.abs(came - went) <= 0.005 + 1e-9 * came
    ? el("span", { className: "closes" }, `✓ ${exact(came)}`)
    : el("span", { className: "blocked" }, `${exact(came)} ≠ ${exact(went)}`);
}

/** @type {Column<CommodityBalance>[]} */
const COLUMNS = [
  {
    title: "Commodity",
    long: true,
    value: (row) => row.name,
    cell: (row) => el("b", {}, inUnit({ name: row.name || row.commodity, unit: row.unit })),
  },
  term("Opening", "opening"),
  term("+ Inflows", "inflows", ["overReceived", "over-received"]),
  term("= In stores", "stock", ["onWaybills", "on waybills"]),
  term("+ Under way", "underWay"),
  term("+ Distributed", "handedOut"),
  term("+ Lost", "lost", ["lostOnTheWay", "on the way"]),
  term("+ Corrected", "corrected"),
  { title: "Each side", value: (row) => row.opening + row.inflows, cell: sumCell },
];

/** @param {CommodityBalance[]} commodities */
export const balanceCard = (commodities) =>
  el(
    "section",
    { className: "card", ariaLabel: "Balance" },
    el("h2", {}, "Balance of the whole operation"),
    table("Balance", COLUMNS, commodities, "There are no commodities."),
    soft(
      "Inflows are donations, and what arrived beyond what was sent. Corrected is what counts found missing, less what they found over.",
    ),
  );
