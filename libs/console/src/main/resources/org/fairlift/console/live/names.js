// Ids and times of the ledger, as people know them.
import { exact, isolated, itemsText } from "../board/words.js";

const TIME = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** In this device's time zone. @param {string | undefined} time */
export const timeText = (time) => (time ? TIME.format(new Date(time)) : "");

/** One that the front does not know goes by its id. @param {Overview} overview @param {string} id */
export const centreName = (overview, id) =>
  isolated(overview.sites.find((site) => site.id === id)?.name ?? id);

/** @param {Overview} overview @param {string} id @returns {Good} */
export const goodOf = (overview, id) =>
  overview.commodities.find((good) => good.id === id) ?? { id, name: id, unit: "" };

/** By name, for a select. @param {Overview} overview @returns {[string, string][]} */
export const centreOptions = (overview) =>
  d3
    .sort(
      overview.sites.filter((site) => !site.junction),
      (site) => site.name,
    )
    .map((site) => [site.id, site.name]);

/** @param {Overview} overview @param {Cargo} cargo */
export const loadText = (overview, cargo) =>
  itemsText(
    Object.entries(cargo).map(([id, quantity]) => [goodOf(overview, id), quantity]),
    exact,
  );

/** @param {Overview} overview @param {Departure} load */
export const endsText = (overview, load) =>
  `${centreName(overview, load.from)} to ${centreName(overview, load.to)}`;

/** @type {WeakMap<Overview, Map<string, string>>} */
const namesOfRoads = new WeakMap();

/**
 * The roads of a load, with stretches of one name told once.
 * @param {Overview} overview @param {Departure} load
 */
export function routeNames(overview, load) {
  const known =
    namesOfRoads.get(overview) ?? new Map(overview.roads.map((road) => [road.id, road.name]));
  namesOfRoads.set(overview, known);
  const names = load.route.map((id) => known.get(id) || id);
  return names.filter((name, i) => name !== names[i - 1]).map(isolated);
}

/** Empty for a load that has no waybill. @param {Overview} overview @param {Departure} load */
export const routeText = (overview, load) =>
  overview.vehicles.find((type) => type.id === load.vehicle)?.flies
    ? "by air"
    : routeNames(overview, load).join(", ");
