// Keeps each report in this browser until the server has it. A report has its id and time from the
// moment that it is made, so sending it again, also from another tab, changes nothing.
import { tell } from "./answers.js";
import { isPassing, newId, pathOf, reasonOf, send } from "./api.js";

const PREFIX = "fairlift.outbox.";

/** @typedef {import("./api.js").Call} Call */
/**
 * @typedef {object} Letter
 * @property {string} key
 * @property {string} text what it says, for people
 * @property {Call} call
 * @property {Call} [late] sent instead if the call had to wait, and is then refused
 * @property {string} [load] the id of the load that it is about
 * @property {string} [refusal]
 */

/** Fires "change" when a letter comes, goes or is refused. */
export const outbox = new EventTarget();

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

/** The keys of the letters whose form is still waiting for the answer. */
const inHand = new Set();

/** Throws where the server refuses it at once. @param {Omit<Letter, "key">} given */
export async function submit(given) {
  const letter = { ...given, key: `${PREFIX}${Date.now()}-${newId()}` };
  inHand.add(letter.key);
  keep(letter);
  try {
    const { notices } = await send(letter.call);
    discard(letter);
    tell(`Accepted: ${letter.text}`, notices);
  } catch (failure) {
    if (isPassing(failure)) return tell(`Not sent yet, and kept on this device: ${letter.text}`);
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
      const { notices } = await send(letter.call).catch((failure) =>
        letter.late && !isPassing(failure) ? send(letter.late) : Promise.reject(failure),
      );
      discard(letter);
      tell(`Accepted: ${letter.text}`, notices);
    } catch (failure) {
      if (isPassing(failure)) break;
      keep({ ...letter, refusal: reasonOf(failure) });
      tell(`Not accepted: ${letter.text}. The top of the page says why.`);
    }
  }
  flushing = false;
}
