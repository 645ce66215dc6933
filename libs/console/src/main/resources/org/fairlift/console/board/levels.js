// Every level in one table: what it achieves, what it costs, and who pays for the step to it.
import { button, el, fill, note, part, soft } from "./dom.js";
import { amount, percent } from "./words.js";

/** @type {[string, (choice: Choice) => string][]} */
const FIGURES = [
  ["Need met", (choice) => percent(choice.needMet)],
  ["By priority", (choice) => percent(choice.needMetByPriority)],
  ["Worst tenth", (choice) => percent(choice.worstTenthMet)],
  ["Get nothing", (choice) => amount(choice.centresWithNothing)],
  ["Trips", (choice) => amount(Math.round(choice.trips))],
  ["Cost", (choice) => amount(choice.cost)],
];

/** @param {View} view @param {(level: number) => void} onLevel */
export function drawLevels({ overview, after }, onLevel) {
  const [nothing, ...plans] = overview.choices;
  part("levels").hidden = plans.length === 0;

  /** @param {HTMLElement} cell @param {string} label shown above it on a narrow screen */
  const labelled = (cell, label) => {
    cell.dataset.label = label;
    return cell;
  };
  /** @param {Choice} choice */
  const row = (choice) =>
    el(
      "tr",
      { ariaCurrent: choice.level === after.level ? "true" : null },
      el(
        "th",
        { scope: "row" },
        choice === nothing
          ? "Doing nothing"
          : button(`Level ${choice.level}`, () => onLevel(choice.level), "link"),
        choice.level === overview.suggestedLevel && el("b", { className: "mark" }, "Suggested"),
      ),
      ...FIGURES.map(([title, text]) =>
        labelled(el("td", { className: "figure" }, text(choice)), title),
      ),
      el("td", { className: "step" }, choice.stepDown),
    );

  fill(part("suggestion"), note("", el("b", {}, "Suggested: "), overview.suggestionReason));
  fill(
    part("level-table"),
    el(
      "table",
      { className: "list" },
      el(
        "thead",
        {},
        el(
          "tr",
          {},
          el("td"),
          ...FIGURES.map(([title]) => el("th", { scope: "col", className: "figure" }, title)),
          el("th", { scope: "col", className: "step" }, "Step down from the level above"),
        ),
      ),
      el("tbody", {}, ...[...plans, nothing].map(row)),
    ),
    soft(
      "Worst tenth is the need met in the tenth of the centres that have least of each commodity. ",
      "Get nothing counts the centres that are sent nothing and hold little of their own.",
    ),
  );
}
