// What a running operation adds to the chart: the tours that have waybills, and a line for now.
import { span } from "./times.js";
import { isolated } from "./words.js";

/** A row of the chart, whose x is in hours. @typedef {d3.Selection<SVGSVGElement, undefined, null, undefined>} Row */

/** A name in the chart says late or blocked in words too. */
const KINDS = {
  issued: { text: "Issued", colour: "#8794a3" },
  "under way": { text: "Under way", colour: "#27384a" },
  late: { text: "Late", colour: "#f2b705" },
  blocked: { text: "Blocked", colour: "#a11b1b" },
};
const NOW = { text: "Now", colour: "#e6007e" };

/** The worst that these tours have, or nothing. @param {FixedTour[]} tours */
export const troubleOf = (tours) =>
  tours.some((tour) => tour.blocked) ? "blocked" : tours.some((tour) => tour.late) ? "late" : "";

/** @param {FixedTour} tour */
export const stateOf = (tour) => troubleOf([tour]) || (tour.underWay ? "under way" : "issued");

/** @param {FixedTour} tour */
export const colourOfFixed = (tour) => KINDS[stateOf(tour)].colour;

/** @param {FixedTour[]} tours @param {boolean} withNow */
export const progressKeys = (tours, withNow) => [
  ...Object.entries(KINDS)
    .filter(([state]) => tours.some((tour) => stateOf(tour) === state))
    .map(([, kind]) => kind),
  ...(withNow ? [NOW] : []),
];

/** @param {TimetableOverview} timetable @param {FixedTour} tour */
export const fixedText = (timetable, tour) =>
  `${isolated(tour.asset)}, ${isolated(tour.id)}: ${stateOf(tour)}. ${span(timetable, tour.begins, tour.ends)}. ${tour.text}.`;

/**
 * A bar from leaving to the last drop, a notch at each drop before it, and a thin bar for the delay.
 * @param {Row} row @param {FixedTour[]} tours @param {(tour: FixedTour) => void} onPoint @param {() => void} onChoose
 */
export function drawFixedTours(row, tours, onPoint, onChoose) {
  for (const tour of tours) {
    const group = row
      .append("g")
      .attr("class", "fixed")
      .attr("data-state", stateOf(tour))
      .attr("fill", colourOfFixed(tour))
      .on("pointerenter", () => onPoint(tour))
      .on("click", onChoose);
    const bar = (/** @type {number} */ ends, /** @type {number} */ height) =>
      group
        .append("rect")
        .attr("x", tour.begins)
        .attr("width", Math.max(0.25, ends - tour.begins))
        .attr("y", 13 - height / 2)
        .attr("height", height);
    bar(tour.ends, 16);
    if (tour.expected > tour.ends) bar(tour.expected, 5);
    for (const hour of tour.drops.filter((one) => one < tour.ends))
      group.append("line").attr("x1", hour).attr("x2", hour).attr("y1", 5).attr("y2", 21);
  }
}

/** @param {Row} row @param {number} hour @param {number} height */
export const drawNow = (row, hour, height) =>
  row
    .append("line")
    .attr("class", "now")
    .attr("x1", hour)
    .attr("x2", hour)
    .attr("y2", height)
    .style("stroke", NOW.colour);
