// A table that sorts by any column, and grows a page at a time.
import { button, el, fill, keepingFocus, soft } from "./dom.js";
import { amount } from "./words.js";

const PAGE = 50;
const COLLATOR = new Intl.Collator("en", { numeric: true });

/** How each table is sorted, which outlasts a new front. @type {Map<string, {title: string, falling: boolean, shown: number}>} */
const ORDERS = new Map();

/**
 * @template T
 * @param {string} name
 * @param {Column<T>[]} columns
 * @param {T[]} rows in the order to show until a column is chosen
 * @param {string} ifEmpty
 */
export function table(name, columns, rows, ifEmpty) {
  if (rows.length === 0) return soft(ifEmpty);
  const area = el("div");
  const order = ORDERS.get(name) ?? { title: "", falling: false, shown: PAGE };
  ORDERS.set(name, order);
  const kind = (/** @type {Column<T>} */ column) =>
    column.long ? "long" : typeof column.value(rows[0]) === "number" ? "figure" : "";
  const redraw = (/** @type {Partial<typeof order>} */ change) => {
    Object.assign(order, change);
    keepingFocus(area, draw);
  };

  /** @param {Column<T>} column */
  function heading(column) {
    const sorted = order.title === column.title;
    const sort = () =>
      redraw({ title: column.title, falling: sorted ? !order.falling : kind(column) === "figure" });
    return column.title === ""
      ? el("td")
      : el(
          "th",
          {
            scope: "col",
            className: kind(column),
            ariaSort: sorted ? (order.falling ? "descending" : "ascending") : "none",
          },
          button(column.title, sort),
        );
  }

  /** @param {Column<T>} column @param {T} row */
  function cell(column, row) {
    const value = column.value(row);
    const content = column.cell
      ? column.cell(row)
      : typeof value === "number"
        ? amount(value)
        : el("bdi", {}, value);
    const shown = el("td", { className: kind(column) }, ...[content].flat());
    shown.dataset.label = column.title;
    return shown;
  }

  function draw() {
    const by =
      order.title === "" ? undefined : columns.find((column) => column.title === order.title);
    const sorted = by
      ? [...rows].sort((a, b) => (order.falling ? -1 : 1) * compare(by.value(a), by.value(b)))
      : rows;
    fill(
      area,
      el(
        "table",
        { className: "list", ariaLabel: name },
        el("thead", {}, el("tr", {}, ...columns.map(heading))),
        el(
          "tbody",
          {},
          ...sorted
            .slice(0, order.shown)
            .map((row) => el("tr", {}, ...columns.map((column) => cell(column, row)))),
        ),
      ),
      rows.length > order.shown &&
        el(
          "div",
          { className: "bar soft" },
          `${order.shown} of ${amount(rows.length)}`,
          button("Show more", () => redraw({ shown: order.shown + 2 * PAGE })),
        ),
    );
  }

  draw();
  return area;
}

/** @param {string | number} a @param {string | number} b */
function compare(a, b) {
  return typeof a === "number" && typeof b === "number" ? a - b : COLLATOR.compare(`${a}`, `${b}`);
}
