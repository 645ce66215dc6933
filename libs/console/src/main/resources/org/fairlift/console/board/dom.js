// Builds elements. Text is only ever added as text.

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function el(tag, properties = {}, ...children) {
  return fill(Object.assign(document.createElement(tag), properties), ...children);
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {...Child} children
 */
export function fill(element, ...children) {
  element.replaceChildren(
    ...children.filter((child) => child !== false && child !== null && child !== undefined),
  );
  return element;
}

/** @param {string} id */
export const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} text @param {() => void} onclick @param {string} className */
export const button = (text, onclick, className = "") =>
  el("button", { type: "button", className, onclick }, el("bdi", {}, text));

/** @param {...Child} children */
export const buttons = (...children) => el("div", { className: "buttons" }, ...children);

/** @param {...Child} children */
export const soft = (...children) => el("p", { className: "soft" }, ...children);

/** @param {string} title @param {HTMLElement} control */
export const field = (title, control) => el("label", {}, title, control);

/** @param {string} kind "", "warn" or "stop" @param {...Child} children */
export const note = (kind, ...children) => el("div", { className: `note ${kind}` }, ...children);

/**
 * @param {[string | number, string][]} options each a value and its text
 * @param {string | number} value
 * @param {(value: string) => void} [onChange]
 */
export function select(options, value, onChange) {
  const control = el(
    "select",
    {},
    ...options.map(([key, text]) => el("option", { value: `${key}` }, text)),
  );
  control.value = `${value}`;
  control.onchange = () => onChange?.(control.value);
  return control;
}

/** The first few lines, and the others behind a summary. @param {string[]} lines @param {number} shown */
export function shortList(lines, shown) {
  const list = (/** @type {string[]} */ some) =>
    el("ul", {}, ...some.map((line) => el("li", {}, line)));
  const rest = lines.slice(shown);
  return el(
    "div",
    {},
    list(lines.slice(0, shown)),
    rest.length > 0 && el("details", {}, el("summary", {}, `${rest.length} more`), list(rest)),
  );
}

/** Redraws a part, and leaves the keyboard's focus at the same place in it. @param {HTMLElement} area @param {() => void} draw */
export function keepingFocus(area, draw) {
  const controls = () =>
    /** @type {HTMLElement[]} */ ([
      ...area.querySelectorAll("button, select, summary, [tabindex]"),
    ]);
  const place = controls().findIndex((control) => control === document.activeElement);
  draw();
  controls()[place]?.focus({ preventScroll: true });
}

/** @param {string} title @param {...Child} children */
export function openDialog(title, ...children) {
  const dialog = /** @type {HTMLDialogElement} */ (part("dialog"));
  fill(
    dialog,
    el(
      "div",
      { className: "bar" },
      el("h2", { id: "dialog-title", dir: "auto" }, title),
      button("Close", closeDialog),
    ),
    ...children,
  );
  dialog.close();
  dialog.showModal();
}

export function closeDialog() {
  /** @type {HTMLDialogElement} */ (part("dialog")).close();
}
