// Starts the live console: signs in, picks the operation, and offers the actions.
import { button, el, field, fill, part, select } from "../board/dom.js";
import { Refusal, get, hasToken, keepToken, onSignOut } from "./api.js";
import { drawAnswers, tell } from "./answers.js";
import { openDownloads } from "./downloads.js";
import { form, refusalNote } from "./form.js";
import { LiveOperation } from "./operation.js";
import { keepForOffline } from "./keep-files.js";
import { flush } from "./outbox.js";
import { signOutButton } from "./signout.js";
import { openTokens } from "./tokens.js";
import { openUpload } from "./upload.js";

const LAST_OPERATION = "fairlift.operation";
const FLUSH_MS = 10_000;

/** @param {string} operation */
const go = (operation) => location.assign(`?${new URLSearchParams({ operation })}`);

/** A token comes after the #, which is sent to no server, and leaves the address at once. */
function takeToken() {
  const token = new URLSearchParams(location.hash.slice(1)).get("token");
  if (token) {
    keepToken(token);
    history.replaceState(null, "", location.pathname + location.search);
  }
  return Boolean(token);
}

/** @param {unknown} refusal */
function askForToken(refusal) {
  const token = el("input", { type: "password", required: true, autocomplete: "off" });
  for (const id of ["pages", "alerts", "board", "timetable", "waybills", "stock"])
    part(id).hidden = true;
  fill(part("status"));
  fill(part("actions"), hasToken() && signOutButton());
  fill(
    part("welcome"),
    el("h2", {}, "Sign in"),
    el("p", {}, "Open the link that Fairlift printed when it started, or paste a token."),
    hasToken() && refusalNote(refusal),
    form("Sign in", [field("Token", token)], async () => {
      keepToken(token.value);
      location.reload();
    }),
  );
}

async function start() {
  const asked = new URLSearchParams(location.search).get("operation");
  const last = localStorage.getItem(LAST_OPERATION);
  /** @type {string[]} */
  const known = await get("v1/operations").then(
    (answer) => answer.operations,
    (failure) =>
      failure instanceof Refusal && failure.status < 500
        ? Promise.reject(failure)
        : last
          ? [last]
          : [],
  );
  const id = asked ?? known.find((one) => one === last) ?? known[0];
  if (id === undefined) {
    fill(part("actions"), signOutButton());
    fill(
      part("welcome"),
      el("h2", {}, "No operation yet"),
      el(
        "p",
        {},
        "An operation starts from a workbook of centres, stock, needs, roads and vehicles.",
      ),
      el(
        "div",
        {},
        button("New operation", () => openUpload("", go), "main"),
      ),
    );
    const timer = setInterval(async () => {
      const [first] = (await get("v1/operations").catch(() => ({ operations: [] }))).operations;
      if (first !== undefined && !document.querySelector("dialog[open]")) {
        clearInterval(timer);
        go(first);
      }
    }, 2000);
    return;
  }
  localStorage.setItem(LAST_OPERATION, id);
  const operation = new LiveOperation(id);
  /** @param {(view: View) => void} open */
  const withView = (open) => () => {
    const view = operation.view();
    if (view) open(view);
    else tell("This needs the first plans, which have not come yet. Try again shortly.");
  };
  const ids = [...new Set([...known, id])];
  fill(
    part("actions"),
    ids.length > 1 &&
      Object.assign(
        select(
          ids.map((one) => [one, one]),
          id,
          go,
        ),
        { ariaLabel: "Operation" },
      ),
    button(
      "Report",
      withView(() => operation.openReport()),
      "main",
    ),
    button("Upload", () => openUpload(id)),
    button(
      "Download",
      withView((view) => openDownloads(id, view)),
    ),
    button(
      "Field links",
      withView(({ overview }) => openTokens({ operation: id, overview })),
    ),
    button("New operation", () => openUpload("", go)),
    signOutButton(),
  );
  await operation.watch();
}

takeToken();
drawAnswers();
addEventListener("hashchange", () => takeToken() && location.reload());
onSignOut(() => location.replace(location.pathname));
addEventListener("online", flush);
setInterval(flush, FLUSH_MS);
keepForOffline().catch(() => {});
start().catch((failure) =>
  failure instanceof Refusal ? askForToken(failure) : reportError(failure),
);
