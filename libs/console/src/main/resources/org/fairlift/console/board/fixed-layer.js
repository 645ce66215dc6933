// Draws the tours that have waybills on the map, in the colours that they have in the chart.
import { driven } from "./arrows.js";
import { LINES, lineKey } from "./colours.js";
import { colourOfFixed, progressKeys, troubleOf } from "./progress.js";
import { isOn } from "./tour-view.js";

/** @typedef {{from: number, to: number, road?: Way, forwards?: boolean, colour: string}} FixedStretch a road as it is driven, or a flight */

/** Those that pass the filters, with the ones in trouble last. @param {TimetableOverview} timetable @param {FixedTour[]} tours @param {TourChoice} choice */
export function chosenFixed({ overview }, tours, { asset, centre, day, tour: number }) {
  const id = overview.sites[centre]?.id;
  const chosen = tours.filter(
    (tour) =>
      number === 0 &&
      [tour.asset, ""].includes(asset) &&
      isOn({ begins: tour.begins, ends: Math.max(tour.ends, tour.expected) }, day) &&
      (centre < 0 || tour.waybills.some((load) => load.from === id || load.to === id)),
  );
  return d3.sort(chosen, (tour) => troubleOf([tour]) !== "");
}

/**
 * From their stores to the drops that are still to make, without any road or centre that has been
 * removed since.
 * @param {TimetableOverview} timetable @param {FixedTour[]} tours @returns {FixedStretch[]}
 */
export function fixedStretches({ overview: { sites, roads, vehicles } }, tours) {
  const siteIndexes = new Map(sites.map((site, s) => [site.id, s]));
  const roadIndexes = new Map(roads.map((road, r) => [road.id, r]));
  /** @param {Map<string, number>} known @param {string[]} ids */
  const indexes = (known, ids) => ids.flatMap((id) => known.get(id) ?? []);

  /** @param {Departure} load @returns {Omit<FixedStretch, "colour">[]} */
  function wayOf({ vehicle, from, calls = [], route }) {
    const stops = indexes(siteIndexes, [from, ...calls]);
    if (vehicles.find((type) => type.id === vehicle)?.flies)
      return d3.pairs(stops, (start, end) => ({ from: start, to: end }));
    return driven(roads, stops[0], indexes(roadIndexes, route)).map(({ road, forwards }) => ({
      from: forwards ? road.from : road.to,
      to: forwards ? road.to : road.from,
      road,
      forwards,
    }));
  }

  /** A later tour takes the place of an earlier one on the same stretch. @type {Map<string, FixedStretch>} */
  const stretches = new Map();
  for (const tour of tours)
    for (const way of tour.waybills.filter((load) => load.state !== "received").flatMap(wayOf)) {
      const key = JSON.stringify([way.from, way.to, way.road?.id]);
      stretches.delete(key);
      stretches.set(key, { ...way, colour: colourOfFixed(tour) });
    }
  return [...stretches.values()];
}

/** @param {Overlay} planned is drawn on top @param {TimetableOverview} timetable @param {FixedTour[]} tours @returns {Overlay} */
export function withFixedTours(planned, timetable, tours) {
  const stretches = fixedStretches(timetable, tours);
  return {
    keys: [
      ...progressKeys(tours, false).map(({ text, colour }) =>
        lineKey({ color: colour, text: `tour ${text.toLowerCase()}` }),
      ),
      ...planned.keys,
    ],
    draw(on) {
      const flows = stretches.map(({ from, to, road, forwards, colour }) => {
        const line = road ? on.line(road, forwards) : [on.points[from], on.points[to]];
        L.polyline(line, {
          color: colour,
          dashArray: road ? undefined : LINES.air.dashArray,
          lineCap: "butt",
          weight: 7,
          opacity: 0.6,
          renderer: on.renderer,
          interactive: false,
          className: "fixed-tour",
        }).addTo(on.shapes);
        return { line, colour };
      });
      const drawn = planned.draw(on);
      return { ...drawn, flows: [...flows.reverse(), ...drawn.flows] };
    },
  };
}
