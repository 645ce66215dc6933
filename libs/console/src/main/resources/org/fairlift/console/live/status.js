// Says where the operation stands.
import { fill, part } from "../board/dom.js";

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
