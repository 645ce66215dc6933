// Shows whether each report waits, has gone or was refused.
import { button, el, note } from "../board/dom.js";
import { bold, firstFew, line } from "./cards.js";
import { localTime } from "./centre.js";
import { gone, post, queue } from "./reports.js";
import { say, text } from "./words.js";

/** @param {string} kind @param {string} state @param {FieldReport} report @param {string[]} reasons @param {...Child} actions */
const entry = (kind, state, report, reasons, ...actions) =>
  note(
    kind,
    line("row", bold(text(state)), line("soft", localTime(report.madeTime))),
    say(...report.says),
    ...reasons.map((reason) => el("span", { className: "reason soft", dir: "auto" }, reason)),
    ...actions,
  );

/** @param {ReturnType<typeof queue.letters>[number]} letter */
function refusedEntry(letter) {
  const { says, madeTime, settles, brings, closes, late } = letter;
  /** @param {import("../live/api.js").Call} call */
  function sendAgain(call) {
    post({ says, madeTime, settles, brings, closes, call });
    queue.discard(letter);
  }
  return entry(
    "stop",
    "report.refused",
    letter,
    [letter.refusal ?? ""],
    line(
      "actions",
      button(text(late ? "left.anyway" : "again"), () => sendAgain(late ?? letter.call)),
      button(text("report.discard"), () => queue.discard(letter)),
    ),
  );
}

/** Whether it still waited when a later one was made. @param {GoneReport} report @param {GoneReport} later */
const wentWith = (report, later) => report.goneTime >= later.madeTime;

export function reportList() {
  const letters = queue.letters().reverse();
  const waiting = letters
    .filter((letter) => !letter.refusal)
    .map((letter) => entry("warn", "report.waiting", letter, []));
  const accepted = gone().map((report) => entry("gone", "report.gone", report, report.notices));
  // Those that went with the latest stay in sight, and so does what the server had to say.
  const latest = gone().slice(0, 5);
  const lastInSight = latest.findLastIndex(
    (report) => report.notices.length > 0 || (waiting.length === 0 && wentWith(report, latest[0])),
  );
  return el(
    "section",
    { id: "reports", ariaLabel: text("reports") },
    ...letters.filter((letter) => letter.refusal).map(refusedEntry),
    ...firstFew(
      [...waiting, ...accepted],
      Math.max(1, waiting.length + lastInSight + 1),
      "more-reports",
    ),
  );
}
