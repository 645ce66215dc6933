// Ids and times of the ledger, as people know them.
import { exact, isolated, itemsText } from "../board/words.js";

const TIME = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** Papers and the timetable are in the operation's zone, which can be another. */
export const DEVICE_ZONE = TIME.resolvedOptions().timeZone;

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

/** Empty for a load that is part of no tour. @param {Departure} load */
export const dropText = ({ asset = "", tour, drop, drops }) =>
  tour ? `${isolated(asset)}, drop ${drop} of ${drops}` : "";

/** @type {WeakMap<Overview, Map<string, Way>>} */
const roadsById = new WeakMap();

const MOST_ROADS = 6;

/** @typedef {{name: string, km: number}} Part */

/** With neighbours of one name as one. @param {Part[]} parts */
function merged(parts) {
  /** @type {Part[]} */
  const whole = [];
  for (const part of parts) {
    const last = whole[whole.length - 1];
    if (last?.name === part.name) last.km += part.km;
    else whole.push({ ...part });
  }
  return whole;
}

/**
 * The roads of a load, with stretches of one name told once. Of many, only the longest.
 * @param {Overview} overview @param {Departure} load
 */
function routeNames(overview, load) {
  const known = roadsById.get(overview) ?? new Map(overview.roads.map((road) => [road.id, road]));
  roadsById.set(overview, known);
  let parts = merged(
    load.route.map((id) => ({ name: known.get(id)?.name || id, km: known.get(id)?.km ?? 0 })),
  );
  const shortened = parts.length > MOST_ROADS;
  while (parts.length > MOST_ROADS) {
    const shortest = d3.minIndex(parts, (part) => part.km);
    parts = merged(parts.filter((_, i) => i !== shortest));
  }
  return parts.map((part, i) => (shortened && i === 0 ? "mainly " : "") + isolated(part.name));
}

/** Empty for a load that has no waybill. @param {Overview} overview @param {Departure} load */
export const routeText = (overview, load) =>
  overview.vehicles.find((type) => type.id === load.vehicle)?.flies
    ? "by air"
    : routeNames(overview, load).join(", ");
