// Reporting what arrived of a load, and correcting it.
import { field, openDialog, select, soft } from "../board/dom.js";
import { isolated, rounded } from "../board/words.js";
import { newId } from "./api.js";
import { cargoFields, timeField } from "./fields.js";
import { form } from "./form.js";
import { centreOptions, endsText, loadText } from "./names.js";
import { reportCall, submit } from "./outbox.js";

/** @param {Overview} overview @param {{cargo: Cargo, centre: string, time?: string}} known */
function receiptFields(overview, known) {
  const cargo = cargoFields(overview, "What arrived", known.cargo);
  const centre = Object.assign(select(centreOptions(overview), known.centre), { required: true });
  const arrived = timeField("When it arrived", known.time);
  return {
    cargo: cargo.element,
    others: [field("Unloaded at", centre), arrived.element],
    read: () => ({
      cargo: cargo.read(),
      centre: centre.value === known.centre ? undefined : centre.value,
      time: arrived.read(),
    }),
  };
}

/** What no instalment has brought yet. @param {Departure} load @returns {Cargo} */
function outstanding(load) {
  const received = new Map(Object.entries(load.received));
  return Object.fromEntries(
    Object.entries(load.cargo).map(([id, sent]) => [
      id,
      received.has(id) ? Math.max(0, rounded(sent - (received.get(id) ?? 0))) : sent,
    ]),
  );
}

/** @param {Scope} scope @param {Departure} load */
export function openReceipt({ operation, overview }, load) {
  const fields = receiptFields(overview, { cargo: outstanding(load), centre: load.to });
  const more = select(
    [
      ["", "No: what is missing is lost"],
      ["more", "Yes: the rest stays under way"],
    ],
    "",
  );
  function confirm() {
    const last = more.value === "";
    // The same part again would correct it, and another device may hold one that is not yet sent.
    const part = last && load.instalments.length === 0 ? undefined : `part-${newId().slice(0, 6)}`;
    return submit({
      text: `Receipt of ${last ? "" : "a part of "}${isolated(load.id)}`,
      load: load.id,
      call: reportCall(operation, {
        receipts: [{ dispatch: load.id, part, last, ...fields.read() }],
      }),
    });
  }
  openDialog(
    `Receipt of ${isolated(load.id)}`,
    soft(
      `${endsText(overview, load)}. Sent: ${loadText(overview, load.cargo)}.`,
      load.instalments.length > 0 && ` Received so far: ${loadText(overview, load.received)}.`,
    ),
    form(
      "Confirm the receipt",
      [fields.cargo, field("Is more to come?", more), ...fields.others],
      confirm,
    ),
  );
}

/** @param {Scope} scope @param {Departure} load @param {Instalment} instalment */
export function openReceiptCorrection({ operation, overview }, load, instalment) {
  const nothing = Object.fromEntries(Object.keys(load.cargo).map((id) => [id, 0]));
  const cargo = { ...nothing, ...instalment.cargo };
  const fields = receiptFields(overview, { ...instalment, cargo });
  const confirm = () =>
    submit({
      text: `Correction of the receipt of ${isolated(load.id)}`,
      load: load.id,
      call: reportCall(operation, {
        receipts: [{ dispatch: load.id, part: instalment.part || undefined, ...fields.read() }],
      }),
    });
  openDialog(
    `Correct the receipt of ${isolated(load.id)}`,
    soft(`${endsText(overview, load)}. Sent: ${loadText(overview, load.cargo)}.`),
    form("Send the correction", [fields.cargo, ...fields.others], confirm),
  );
}
