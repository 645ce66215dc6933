// The panel of one centre.
import { button, closeDialog, el, openDialog } from "./dom.js";
import { shareCell } from "./tables.js";
import { amount, isolated } from "./words.js";

/** @param {number} c @param {View} view @param {Hooks} hooks @param {() => void} onFilter */
export function openCentre(c, view, hooks, onFilter) {
  const { overview, before, after } = view;
  const site = overview.sites[c];
  const figure = (/** @type {Child} */ content) => el("td", { className: "figure" }, content);
  const rows = overview.commodities.map((good, k) =>
    el(
      "tr",
      {},
      el("th", { scope: "row" }, isolated(good.name) + (good.unit && `, ${isolated(good.unit)}`)),
      figure(amount(site.need[k])),
      figure(amount(site.stock[k])),
      figure(shareCell(before.centres[c].met[k])),
      figure(shareCell(after.centres[c].met[k])),
    ),
  );
  openDialog(
    site.name,
    el(
      "table",
      {},
      el(
        "thead",
        {},
        el(
          "tr",
          {},
          el("td"),
          ...["Need", "Stock", "Met now", "After"].map((title) =>
            el("th", { className: "figure" }, title),
          ),
        ),
      ),
      el("tbody", {}, ...rows),
    ),
    ...(hooks.aboutCentre?.(c, view) ?? []),
    el(
      "div",
      {},
      button("Show only its movements", () => {
        closeDialog();
        onFilter();
      }),
    ),
  );
}
