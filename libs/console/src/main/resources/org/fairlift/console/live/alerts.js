// What needs attention: the operation's alerts, and this device's reports that are not accepted.
import { button, buttons, el, fill, keepingFocus } from "../board/dom.js";
import { note, openDialog, part, shortList } from "../board/dom.js";
import { amount, counted } from "../board/words.js";
import { tell } from "./answers.js";
import { pathOf, send } from "./api.js";
import { refusalNote } from "./form.js";
import { openWaybills } from "./loads.js";
import { discard, letters } from "./outbox.js";
import { openReissue, openReissueAll, openVoid } from "./waybill-changes.js";

/** The others are folded, to leave room for the page. */
const SHOWN = matchMedia("(max-width: 640px)").matches ? 1 : 3;

/** Whether the further alerts are unfolded, which outlasts a new status. */
let unfolded = false;

/** It is never kept for later: by then it could end an alert about facts that nobody has seen. @param {string} operation @param {Alert} alert */
const acknowledge = (operation, { code, subject }) =>
  send({
    path: pathOf(operation, "/alerts/acknowledge"),
    body: { code, subject, source: "console" },
  }).then(
    (answer) => tell("The alert is acknowledged.", answer.notices),
    (failure) => openDialog("Not acknowledged", refusalNote(failure)),
  );

/** The drops before the closure keep their papers. @param {Departure[]} waybills of one tour, by drop */
const firstBlocked = (waybills) => waybills.find((load) => load.warning) ?? waybills[0];

/** @param {string} operation @param {OperationStatus} status @param {Overview | undefined} overview @param {Departure[]} loads */
function alertList(operation, { alerts, moreAlerts = 0 }, overview, loads) {
  const scope = overview && { operation, overview, loads };
  const byId = new Map(loads.map((load) => [load.id, load]));
  const isBlocked = (/** @type {Alert} */ alert) => alert.code === "waybill-blocked";

  /** @param {Alert} alert */
  function line(alert) {
    const load = !alert.code.endsWith("-blocked")
      ? undefined
      : (byId.get(alert.subject) ?? (scope && firstBlocked(openWaybills(scope, alert.subject))));
    const waybill = scope && load && load.edition > 0;
    return el(
      "li",
      {},
      el("span", {}, alert.message),
      buttons(
        waybill && button("Reissue", () => openReissue(scope, load)),
        isBlocked(alert)
          ? waybill && button("Void", () => openVoid(scope, load))
          : button("Acknowledge", () => acknowledge(operation, alert)),
      ),
    );
  }

  const list = (/** @type {Alert[]} */ some) =>
    el("ul", { className: "alerts" }, ...some.map(line));
  const blocked = alerts.filter(isBlocked).flatMap((alert) => byId.get(alert.subject) ?? []);
  const further = el(
    "details",
    { open: unfolded },
    el("summary", {}, counted(alerts.length + moreAlerts - SHOWN, "more alert")),
  );
  // There can be hundreds, so they are drawn only when asked for.
  function unfold() {
    if (!unfolded || further.children.length > 1) return;
    further.append(list(alerts.slice(SHOWN)));
    if (moreAlerts > 0) further.append(`The last ${amount(moreAlerts)} will show as these end.`);
  }
  further.ontoggle = () => {
    if (further.isConnected) unfolded = further.open;
    unfold();
  };
  unfold();
  return note(
    "stop",
    scope &&
      blocked.length > 1 &&
      el(
        "div",
        { className: "bar" },
        el("b", {}, `${counted(blocked.length, "waybill")} must not travel as printed.`),
        button("Reissue all", () => openReissueAll(scope, blocked)),
      ),
    list(alerts.slice(0, SHOWN)),
    alerts.length > SHOWN && further,
  );
}

function unsentNotes() {
  const waiting = letters().filter((letter) => !letter.refusal);
  return [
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
  ];
}

/** @param {string} operation @param {OperationStatus | undefined} status @param {Overview | undefined} overview @param {Departure[]} loads */
export function drawAlerts(operation, status, overview, loads) {
  const further = () => part("alerts").querySelector("details .alerts");
  const top = further()?.scrollTop;
  keepingFocus(part("alerts"), () =>
    fill(
      part("alerts"),
      status && status.alerts.length > 0 && alertList(operation, status, overview, loads),
      ...unsentNotes(),
    ),
  );
  further()?.scrollTo({ top });
}
