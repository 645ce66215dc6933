// The tours that have waybills, which no new timetable changes.
import { button, buttons, el } from "../board/dom.js";
import { stateOf } from "../board/progress.js";
import { table } from "../board/table.js";
import { hoursIn, moment } from "../board/times.js";
import { isolated } from "../board/words.js";
import { openDeparture } from "./departures.js";
import { isOpen } from "./loads.js";
import { centreName } from "./names.js";
import { printWaybills } from "./print.js";
import { openReceipt } from "./receipts.js";

/** Those with a drop still to make. @param {TimetableOverview} timetable @param {Departure[]} loads @returns {FixedTour[]} */
export function fixedTours(timetable, loads) {
  const hourOf = hoursIn(timetable);
  const hour = (/** @type {string | undefined} */ time) => (time ? hourOf(new Date(time)) : NaN);
  const names = (/** @type {string[]} */ ids) =>
    [...new Set(ids)].map((id) => centreName(timetable.overview, id)).join(", ");
  const ofTours = loads.filter((load) => load.tour && load.state !== "cancelled");
  return d3
    .groups(
      d3.sort(
        ofTours,
        (load) => load.drop,
        (load) => load.id,
      ),
      (load) => load.tour ?? "",
    )
    .filter(([, waybills]) => waybills.some(isOpen))
    .map(([id, waybills]) => {
      const drops = waybills.map((load) => hour(load.plannedArriveTime));
      const ends = d3.max(drops) ?? 0;
      return {
        id,
        asset: waybills[0].asset ?? "",
        begins: d3.min(waybills, (load) => hour(load.plannedLeaveTime)) ?? 0,
        ends,
        expected: d3.max(waybills, (load) => hour(load.expectedArriveTime)) ?? ends,
        drops,
        underWay: waybills.some((load) => load.state !== "issued"),
        late: waybills.some((load) => load.late),
        blocked: waybills.some((load) => load.blocked),
        text: `${names(waybills.map((load) => load.from))} to ${names(waybills.map((load) => load.to))}`,
        waybills,
      };
    });
}

/** Its next step, and its papers. @param {Scope} scope @param {FixedTour} tour */
function tourButtons(scope, { waybills, underWay }) {
  const open = waybills.filter(isOpen);
  // A tour can load at a second store on its way, and go on from a drop that came only in part.
  const [next] = d3.sort(
    open,
    (load) => load.instalments.length > 0,
    (load) =>
      Date.parse((load.state === "issued" ? load.plannedLeaveTime : load.plannedArriveTime) ?? ""),
  );
  const leftText = underWay
    ? `It has left ${centreName(scope.overview, next.from)}`
    : "It has left";
  return buttons(
    next.state === "issued"
      ? button(leftText, () => openDeparture(scope, next))
      : button(`Receive ${next.id}`, () => openReceipt(scope, next)),
    button("Print", () => printWaybills(scope.operation, open)),
  );
}

/** Those in trouble come first. @param {Scope} scope @param {TimetableOverview} timetable @param {FixedTour[]} tours */
export const fixedTourTable = (scope, timetable, tours) =>
  table(
    "Issued tours",
    [
      {
        title: "Asset",
        value: (tour) => tour.asset,
        cell: (tour) => [isolated(tour.asset), el("small", {}, tour.id)],
      },
      {
        title: "State",
        value: stateOf,
        cell: (tour) =>
          el("span", { className: tour.late || tour.blocked ? "blocked" : "" }, stateOf(tour)),
      },
      { title: "Due to leave", value: (tour) => moment(timetable, tour.begins) },
      {
        title: "Last drop",
        value: (tour) => moment(timetable, tour.ends),
        cell: (tour) => [
          moment(timetable, tour.ends),
          tour.expected - tour.ends > 1 / 60 &&
            el("small", {}, `expected ${moment(timetable, tour.expected)}`),
        ],
      },
      { title: "Store and drops", value: (tour) => tour.text, long: true },
      { title: "", value: () => "", long: true, cell: (tour) => tourButtons(scope, tour) },
    ],
    d3.sort(
      tours,
      (tour) => !(tour.blocked || tour.late),
      (tour) => tour.begins,
    ),
    "No tour is issued or under way.",
  );
