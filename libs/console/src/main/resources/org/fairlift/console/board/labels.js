// Names the centres on a map, as many as fit without covering each other.
import { el } from "./dom.js";

const MOST = 45;
const LONGEST = 22;

/**
 * @param {L.Map} map
 * @param {L.LayerGroup} layer
 * @param {{name: string, at: L.LatLngExpression, radius: number}[]} centres the most important first
 */
export function label(map, layer, centres) {
  layer.clearLayers();
  const size = map.getSize();
  const frame = L.bounds([0, 0], size);
  const spots = centres.map((centre) => map.latLngToContainerPoint(centre.at));
  const seen = spots.filter((spot) => frame.contains(spot));
  // Names keep off the dots in sight, unless those leave no room.
  const taken =
    seen.length > 3 * MOST
      ? []
      : seen.map((spot) => L.bounds(spot.subtract([3, 3]), spot.add([3, 3])));

  let left = Math.min(
    MOST,
    Math.round((size.x * size.y) / (centres.length > MOST ? 16_000 : 9000)),
  );
  centres.forEach((centre, c) => {
    const letters = [...centre.name];
    const text =
      letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join("")}…` : centre.name;
    for (const side of left > 0 ? [1, -1] : []) {
      const near = spots[c].add([side * (centre.radius + 2), -8]);
      const box = L.bounds(near, near.add([side * (7 * text.length + 4), 16]));
      if (frame.contains(box) && !taken.some((other) => other.overlaps(box))) {
        taken.push(box);
        left--;
        L.tooltip({
          permanent: true,
          className: "name",
          direction: side > 0 ? "right" : "left",
          offset: [side * (centre.radius - 3), 0],
        })
          .setLatLng(centre.at)
          .setContent(el("bdi", {}, text))
          .addTo(layer);
        break;
      }
    }
  });
}
