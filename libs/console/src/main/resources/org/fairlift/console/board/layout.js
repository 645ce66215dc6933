// Where each site is drawn: at its coordinates, or else in a diagram of the roads.

/** @typedef {[number, number]} Point latitude and longitude */
/** @typedef {{diagram: boolean, guessed: number, points: Point[]}} Layout */

/** @param {Overview} overview @returns {Layout} */
export function layOut(overview) {
  const centres = overview.sites.filter((site) => !site.junction);
  const placed = centres.filter((site) => site.lat !== undefined).length;
  return 2 * placed > centres.length
    ? { diagram: false, guessed: centres.length - placed, points: onTheMap(overview) }
    : { diagram: true, guessed: 0, points: diagram(overview) };
}

/** The same meridian, on the side of the globe nearest to another. @param {number} lon @param {number} near */
export const unwrapped = (lon, near) => lon - 360 * Math.round((lon - near) / 360);

/** A site without coordinates goes among those that its roads lead to. @param {Overview} overview */
function onTheMap({ sites, roads }) {
  const known = sites.filter((site) => site.lat !== undefined);
  const lonOf = (/** @type {Site} */ site) => unwrapped(site.lon ?? 0, known[0].lon ?? 0);
  const middle = [d3.mean(known, (site) => site.lat) ?? 0, d3.mean(known, lonOf) ?? 0];
  const nudge = 0.05 * (d3.deviation(known, (site) => site.lat) || 0.1);
  const points = sites.map(
    (site) => /** @type {Point} */ (site.lat === undefined ? middle : [site.lat, lonOf(site)]),
  );
  const neighbours = sites.map(() => /** @type {number[]} */ ([]));
  for (const road of roads) {
    neighbours[road.from].push(road.to);
    neighbours[road.to].push(road.from);
  }
  for (let round = 0; round < 20; round++) {
    sites.forEach((site, s) => {
      if (site.lat === undefined) {
        const mean = (/** @type {number} */ axis) =>
          d3.mean(neighbours[s], (other) => points[other][axis]) ?? middle[axis];
        points[s] = [mean(0) + nudge * Math.sin(s), mean(1) + nudge * Math.cos(s)];
      }
    });
  }
  return points;
}

/** Roads pull by their lengths, and sites push each other apart. @param {Overview} overview */
function diagram({ sites, roads }) {
  const nodes = sites.map(() => /** @type {d3.SimulationNodeDatum} */ ({}));
  const usualKm = d3.median(roads, (road) => road.km) || 1;
  const links = roads.map((road) => ({ source: road.from, target: road.to, km: road.km }));
  const spring = (/** @type {{km: number}} */ link) => Math.min(500, 30 + (90 * link.km) / usualKm);
  d3.forceSimulation(nodes)
    .force("roads", d3.forceLink(links).distance(spring))
    .force("apart", d3.forceManyBody().strength(-260))
    .force("room", d3.forceCollide(24))
    .force("x", d3.forceX().strength(0.03))
    .force("y", d3.forceY().strength(0.06))
    .stop()
    .tick(sites.length > 400 ? 120 : 300);
  return nodes.map((node) => /** @type {Point} */ ([(node.y ?? 0) / 1000, (node.x ?? 0) / 1000]));
}
