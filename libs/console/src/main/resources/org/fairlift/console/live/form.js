// Forms and buttons that call the server, and show its refusal where it was asked for.
import { button, closeDialog, el, fill, note, shortList, soft } from "../board/dom.js";
import { reasonOf } from "./api.js";

/** A refusal has a heading, and then a line for each error. @param {unknown} failure */
export function refusalNote(failure) {
  const [heading, ...errors] = reasonOf(failure).split("\n");
  return Object.assign(
    note("stop", el("b", {}, heading), errors.length > 0 && shortList(errors, 12)),
    { role: "alert" },
  );
}

/**
 * The dialog closes once the action has succeeded.
 * @param {string} verb
 * @param {Child[]} fields
 * @param {() => Promise<unknown>} action
 * @param {string} kind "main", or "stop" for what cannot be undone
 */
export function form(verb, fields, action, kind = "main") {
  const outcome = el("div");
  const submit = el("button", { className: kind }, verb);
  const whole = el("form", { className: "stack" }, ...fields, outcome, el("div", {}, submit));
  whole.onsubmit = async (event) => {
    event.preventDefault();
    submit.disabled = true;
    try {
      await action();
      if (whole.isConnected) closeDialog();
    } catch (failure) {
      fill(outcome, refusalNote(failure)).scrollIntoView({ block: "nearest" });
    }
    submit.disabled = false;
  };
  return whole;
}

/** Fills an area with an answer that takes a while. @param {HTMLElement} area @param {string} meanwhile @param {() => Promise<Child[]>} ask */
export function awaiting(area, meanwhile, ask) {
  const waiting = soft(meanwhile);
  const settle = (/** @type {Child[]} */ answer) => area.contains(waiting) && fill(area, ...answer);
  area.ariaLive = "polite";
  ask().then(settle, (failure) => settle([refusalNote(failure)]));
  return fill(area, waiting);
}

/** @param {string} text @param {string} meanwhile @param {() => Promise<Child[]>} ask */
export function question(text, meanwhile, ask) {
  const area = el("div", { className: "stack" });
  return el(
    "div",
    { className: "stack" },
    el(
      "div",
      {},
      button(text, () => awaiting(area, meanwhile, ask)),
    ),
    area,
  );
}
