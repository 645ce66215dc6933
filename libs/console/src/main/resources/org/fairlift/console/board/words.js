// Figures and names as an officer reads them.

const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const SMALL = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

/** @param {number} number */
export const amount = (number) => (Math.abs(number) >= 100 ? WHOLE : SMALL).format(number);

/** A dash where there is no need. @param {number | undefined} share */
export const percent = (share) =>
  share === undefined || share < 0 ? "–" : `${(100 * share).toFixed(1)}%`;

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${amount(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Keeps a name in any script from reordering the words round it. @param {string} name */
export const isolated = (name) =>
  /[\u0590-\u08ff\u202a-\u202e]/.test(name) ? `\u2068${name}\u2069` : name;

/** @param {Overview} overview @param {number[]} cargo by commodity */
export function cargoText(overview, cargo) {
  const items = overview.commodities.flatMap((good, k) =>
    cargo[k] > 0
      ? [`${isolated(good.name)} ${amount(cargo[k])} ${isolated(good.unit)}`.trim()]
      : [],
  );
  return items.join(", ") || "nothing";
}

/** @param {Way} road @param {number} scenario */
export function conditionText(road, scenario) {
  const availability = road.availability[scenario];
  const limit = road.maxPayloadKg[scenario];
  const limits = [
    availability < 1 && `${amount(100 * availability)}% speed`,
    limit >= 0 && `payloads up to ${amount(limit)} kg`,
  ];
  return availability === 0 ? "closed" : limits.filter(Boolean).join(", ") || "open";
}
