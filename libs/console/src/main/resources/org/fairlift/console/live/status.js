// Says where the operation stands, and what needs attention.
import { button, el, fill, note, part, shortList } from "../board/dom.js";
import { counted } from "../board/words.js";
import { discard, letters } from "./outbox.js";

/** @param {OperationStatus | undefined} status @param {boolean} connected @param {string | undefined} shown the revision on show */
export function drawStatus(status, connected, shown) {
  const [kind, text] = !connected
    ? [
        "stop",
        `No connection${shown ? `. Showing revision ${shown}, which may be out of date` : ""}`,
      ]
    : !status
      ? ["", "Connecting…"]
      : !shown
        ? ["warn", "Planning the first front…"]
        : shown !== status.revision
          ? ["warn", `Out of date. Planning revision ${status.revision}…`]
          : ["", `Revision ${shown}: ${status.planning ? "still improving…" : "up to date"}`];
  const area = part("status");
  area.className = kind;
  if (area.textContent !== text) fill(area, text);
}

/** @param {OperationStatus | undefined} status @param {Notice[]} ofUpload */
export function drawAlerts(status, ofUpload) {
  const waiting = letters().filter((letter) => !letter.refusal);
  const alerts = status?.alerts.map((alert) => alert.message) ?? [];
  fill(
    part("alerts"),
    alerts.length > 0 && note("stop", shortList(alerts, 3)),
    waiting.length > 0 &&
      note(
        "warn",
        el("b", {}, `${counted(waiting.length, "report")} kept on this device, to be sent`),
        shortList(
          waiting.map((letter) => letter.text),
          3,
        ),
      ),
    ...letters()
      .filter((letter) => letter.refusal)
      .map((letter) =>
        note(
          "stop",
          el("b", {}, `Not accepted: ${letter.text}. `),
          `${letter.refusal} `,
          button("Discard", () => discard(letter)),
        ),
      ),
    ofUpload.length > 0 &&
      note(
        "",
        el("b", {}, "The upload was accepted."),
        shortList(
          ofUpload.map((notice) => notice.message),
          3,
        ),
      ),
  );
}
