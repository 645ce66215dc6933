// This centre's reports: those that wait or were refused, and the last that have gone.
import { newId, pathOf, reasonOf, Refusal } from "../live/api.js";
import { Queue } from "../live/queue.js";
import { kept, now } from "./centre.js";
import { PREFIX, operation, recall, remember } from "./link.js";

/** @typedef {import("../live/api.js").Call} Call */

const MOST_GONE = 50;

/** Within this time the sender is still looking, and can act on a refusal. */
const AT_ONCE_MS = 30_000;

/** A server whose revision is still lower after this time was restored from a backup. */
const LONGEST_LAG_MS = 600_000;

const SOURCE = "field page";

/** @type {Queue<FieldReport>} */
export const queue = new Queue(`${PREFIX}outbox.`);

/** The latest first. @returns {GoneReport[]} */
export const gone = () => recall("gone") ?? [];

/** @param {string} route @param {object} fields @returns {Call} */
export const call = (route, fields) => ({
  path: pathOf(operation, route),
  body: { observedTime: now(), source: SOURCE, ...fields },
});

/** @param {object} tables */
export const reportCall = (tables) => call("/reports", { id: `field-${newId()}`, ...tables });

/** Behind all that waits. @param {Omit<FieldReport, "madeTime"> & {madeTime?: string, call: Call, late?: Call}} report */
export function post(report) {
  queue.keep({ madeTime: now(), ...report, key: queue.nextKey() });
  flush();
}

export const flush = () =>
  queue.flush({
    accepted({ key, says, madeTime, settles, brings, closes }, answer) {
      const notices = (answer.notices ?? [])
        .filter((notice) => notice.code !== "repeat")
        .map((notice) => notice.message);
      const report = {
        key,
        says,
        madeTime,
        settles,
        brings,
        closes,
        notices,
        revision: Number(answer.revision),
        goneTime: now(),
      };
      remember("gone", [report, ...gone().filter((one) => one.key !== key)].slice(0, MOST_GONE));
      queue.dispatchEvent(new Event("answer"));
    },
    refused(_, failure) {
      queue.dispatchEvent(new Event("answer"));
      return failure instanceof Refusal ? failure.message : reasonOf(failure);
    },
    hasWaited: (letter) => Date.parse(now()) - Date.parse(letter.madeTime) > AT_ONCE_MS,
  });

/** @param {GoneReport} report */
function isAhead(report) {
  const last = kept();
  return (
    !last ||
    (report.revision > last.revision &&
      Date.parse(last.heardTime) - Date.parse(report.goneTime) < LONGEST_LAG_MS)
  );
}

/** The reports that the server's last answer knows nothing of. @returns {FieldReport[]} */
export const unseen = () => [
  ...gone().filter(isAhead),
  ...queue.letters().filter((letter) => !letter.refusal),
];

/**
 * The last answer with the loads and closures that have been reported since, so none is reported twice.
 * @returns {CentreView | null}
 */
export function currentView() {
  const view = kept()?.view;
  if (!view) return null;
  const reports = unseen();
  const settled = new Set(reports.flatMap((report) => report.settles ?? []));
  const isOpen = (/** @type {CentreLoad} */ load) => !settled.has(load.id);
  for (const { load: id, cargo } of reports.flatMap((report) => report.brings ?? [])) {
    const load = view.coming.find((one) => one.id === id);
    if (!load) continue;
    const before = new Map(Object.entries(load.received));
    for (const [commodity, quantity] of Object.entries(cargo))
      before.set(commodity, (before.get(commodity) ?? 0) + quantity);
    load.received = Object.fromEntries(before);
  }
  return {
    ...view,
    roads: view.roads.map((road) => ({
      ...road,
      closed: road.closed || reports.some((report) => report.closes === road.id),
    })),
    coming: view.coming.filter(isOpen),
    toLoad: view.toLoad
      .map((loading) => ({ ...loading, loads: loading.loads.filter(isOpen) }))
      .filter((loading) => loading.loads.length > 0),
  };
}
