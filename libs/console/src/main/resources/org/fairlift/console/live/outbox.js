// Keeps each report in this browser until the server has it. A report has its id and time from the
// moment that it is made, so sending it again, also from another tab, changes nothing.
import { isPassing, pathOf, post, reasonOf } from "./api.js";

const PREFIX = "fairlift.outbox.";
const PATIENCE_MS = 45_000;

/** @typedef {{path: string, body: object}} Call */
/**
 * @typedef {object} Letter
 * @property {string} key
 * @property {string} text what it says, for people
 * @property {Call} call
 * @property {Call} [late] sent instead if the call had to wait, and is then refused
 * @property {string} [refusal]
 */

/** Fires "change" when a letter comes, goes or is refused. */
export const outbox = new EventTarget();

export const newId = () =>
  [...crypto.getRandomValues(new Uint8Array(6))]
    .map((byte) => byte.toString(16).padStart(2, "0"))
    .join("");

/** @param {string} operation @param {object} tables @returns {Call} */
export const reportCall = (operation, tables) => ({
  path: pathOf(operation, "/reports"),
  body: {
    id: `console-${newId()}`,
    observedTime: new Date().toISOString(),
    source: "console",
    ...tables,
  },
});

/** The oldest first. @returns {Letter[]} */
export const letters = () =>
  Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX))
    .sort()
    .map((key) => JSON.parse(localStorage.getItem(key) ?? "null"))
    .filter(Boolean);

/** @param {Letter} letter */
export function discard(letter) {
  localStorage.removeItem(letter.key);
  outbox.dispatchEvent(new Event("change"));
}

/** @param {Letter} letter */
function keep(letter) {
  localStorage.setItem(letter.key, JSON.stringify(letter));
  outbox.dispatchEvent(new Event("change"));
}

/** @param {Call} call */
const send = (call) => post(call.path, call.body, AbortSignal.timeout(PATIENCE_MS));

/** The keys of the letters whose form is still waiting for the answer. */
const inHand = new Set();

/** Throws where the server refuses it at once. @param {Omit<Letter, "key">} given */
export async function submit(given) {
  const letter = { ...given, key: `${PREFIX}${Date.now()}-${newId()}` };
  inHand.add(letter.key);
  keep(letter);
  try {
    await send(letter.call);
    discard(letter);
  } catch (failure) {
    if (isPassing(failure)) return;
    discard(letter);
    throw failure;
  } finally {
    inHand.delete(letter.key);
  }
}

let flushing = false;

/** Sends what waits, in order. One that is refused stays, with the reason, until it is discarded. */
export async function flush() {
  if (flushing) return;
  flushing = true;
  for (const letter of letters().filter((one) => !one.refusal && !inHand.has(one.key))) {
    try {
      await send(letter.call).catch((failure) =>
        letter.late && !isPassing(failure) ? send(letter.late) : Promise.reject(failure),
      );
      discard(letter);
    } catch (failure) {
      if (isPassing(failure)) break;
      keep({ ...letter, refusal: reasonOf(failure) });
    }
  }
  flushing = false;
}
