// The fields that several forms share.
import { el, field, select } from "../board/dom.js";
import { inUnit, rounded } from "../board/words.js";
import { DEVICE_ZONE, goodOf } from "./names.js";

/**
 * @template T
 * @typedef {{element: HTMLElement, read: () => T}} Field
 */

/** @param {Partial<HTMLInputElement>} properties */
export const numberInput = (properties = {}) =>
  el("input", { type: "number", min: "0", step: "any", required: true, ...properties });

/**
 * In this device's time zone. It shows only minutes, so left alone it gives the time that it began
 * with, or else the moment at which it is read.
 * @param {string} title @param {string} [known] @returns {Field<string>}
 */
export function timeField(title, known) {
  const value = d3.timeFormat("%Y-%m-%dT%H:%M")(new Date(known ?? Date.now()));
  const input = el("input", { type: "datetime-local", required: true, value });
  input.oninput = () =>
    input.setCustomValidity(
      new Date(input.value) > new Date() ? "This time is still to come." : "",
    );
  return {
    element: field(`${title} (${DEVICE_ZONE})`, input),
    read: () =>
      input.value === value
        ? (known ?? new Date().toISOString())
        : new Date(input.value).toISOString(),
  };
}

/** Reads only what was changed. @param {{driver: string, plate: string}} known @returns {Field<{driver?: string, plate?: string}>} */
export function crewFields(known = { driver: "", plate: "" }) {
  const [driver, plate] = [known.driver, known.plate].map((value) =>
    el("input", { maxLength: 100, dir: "auto", value }),
  );
  const changed = (/** @type {HTMLInputElement} */ input, /** @type {string} */ was) =>
    input.value.trim() === was ? undefined : input.value.trim();
  return {
    element: el("div", { className: "pair" }, field("Driver", driver), field("Plate", plate)),
    read: () => ({ driver: changed(driver, known.driver), plate: changed(plate, known.plate) }),
  };
}

/**
 * A quantity for each commodity of a cargo, and any other on request. One that is left alone keeps
 * the digits that are not shown.
 * @param {Overview} overview @param {string} title @param {Cargo} cargo @returns {Field<Cargo>}
 */
export function cargoFields(overview, title, cargo) {
  /** @type {[string, () => number][]} */
  const items = [];
  const rows = el("div", { className: "pair" });

  /** @param {string} id @param {number} [quantity] */
  function add(id, quantity) {
    const value = quantity === undefined ? "" : `${rounded(quantity)}`;
    const input = numberInput({ value, required: quantity !== undefined });
    items.push([id, () => (input.value === value ? (quantity ?? 0) : input.valueAsNumber)]);
    rows.append(field(inUnit(goodOf(overview, id)), input));
    return input;
  }

  Object.entries(cargo).forEach(([id, quantity]) => add(id, quantity));
  const others = select(
    [
      ["", "Add another commodity…"],
      ...overview.commodities
        .filter((good) => !Object.hasOwn(cargo, good.id))
        .map((good) => /** @type {[string, string]} */ ([good.id, good.name])),
    ],
    "",
    (id) => {
      others.selectedOptions[0].remove();
      others.value = "";
      others.hidden = others.length === 1;
      add(id).focus();
    },
  );
  Object.assign(others, { ariaLabel: "Add another commodity", hidden: others.length === 1 });
  return {
    element: el("fieldset", { className: "stack" }, el("legend", {}, title), rows, others),
    read: () => Object.fromEntries(items.map(([id, quantity]) => [id, quantity()])),
  };
}
