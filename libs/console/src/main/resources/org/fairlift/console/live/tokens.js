// The tokens of centres: making one, handing it over, and revoking it.
import { button, buttons, el, field, note, openDialog, select, soft } from "../board/dom.js";
import { table } from "../board/table.js";
import { isolated } from "../board/words.js";
import { tell } from "./answers.js";
import { get, post, request } from "./api.js";
import { awaiting, form } from "./form.js";
import { centreName, centreOptions, timeText } from "./names.js";

const TOKENS = "v1/admin/tokens";
const DAY_MS = 86_400_000;
const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

/** @param {AccessToken} token */
const isValid = (token) => token.state === "active";

/** @param {AccessToken} token */
const stateText = (token) =>
  isValid(token) && token.expireTime ? `active until ${timeText(token.expireTime)}` : token.state;

/** @param {Scope} scope @param {AccessToken} token @param {FieldLink} link @param {Notice[]} notices */
function openHandOver(scope, token, { centre, url, qrSvg }, notices) {
  const link = el("input", { readOnly: true, value: url, onfocus: () => link.select() });
  const copy = button("Copy the link", async () => {
    link.select();
    await navigator.clipboard.writeText(url);
    copy.textContent = "Copied";
  });
  // Browsers have a clipboard for scripts over HTTPS and on the machine itself only.
  copy.hidden = !isSecureContext;
  openDialog(
    `For ${isolated(token.name)} at ${centreName(scope.overview, centre)}`,
    ...notices.map((notice) => note("warn", notice.message)),
    LOOPBACK.test(new URL(url).hostname) &&
      note(
        "warn",
        "This address works on this machine only. For a phone, Fairlift must be open to other machines, and the link must have the address by which they reach it.",
      ),
    qrSvg !== "" &&
      el("img", {
        className: "qr",
        alt: "The link as a QR code",
        src: `data:image/svg+xml,${encodeURIComponent(qrSvg)}`,
      }),
    field("Link", link),
    soft("It is shown only now. Whoever has it can act for the centre, so give it to one person."),
    buttons(
      copy,
      button("Back", () => openTokens(scope)),
    ),
  );
}

/** @param {Scope} scope @param {AccessToken} token */
function openRevoke(scope, token) {
  async function revoke() {
    await request(`${TOKENS}/${encodeURIComponent(token.id)}`, { method: "DELETE" });
    tell(`The link of ${isolated(token.name)} is revoked.`);
    openTokens(scope);
  }
  openDialog(
    `Revoke the link of ${isolated(token.name)}?`,
    el("p", {}, "It stops working for good. Reports that wait on the phone then need a new link."),
    form("Revoke it", [], revoke, "stop"),
  );
}

/** @param {Scope} scope */
function newTokenForm(scope) {
  const centre = select([["", "Choose one"], ...centreOptions(scope.overview)], "");
  centre.required = true;
  const name = el("input", { required: true, maxLength: 100, dir: "auto" });
  const role = select(
    [
      ["report", "Read and report"],
      ["read", "Only read"],
    ],
    "report",
  );
  const days = select(
    [
      [7, "7 days"],
      [30, "30 days"],
      [0, "Until it is revoked"],
    ],
    30,
  );
  const address = el("input", {
    type: "url",
    required: true,
    value: new URL(".", location.href).href.replace(/\/$/, ""),
  });
  async function create() {
    const lifeMs = Number(days.value) * DAY_MS;
    const { token, links, notices } = await post(TOKENS, {
      name: name.value.trim(),
      role: role.value,
      operation: scope.operation,
      centres: [centre.value],
      expireTime: lifeMs > 0 ? new Date(Date.now() + lifeMs).toISOString() : undefined,
      baseUrl: address.value,
    });
    openHandOver(scope, token, links[0], notices ?? []);
  }
  const pairs = el(
    "div",
    { className: "pair" },
    field("Centre", centre),
    field("For whom", name),
    field("They may", role),
    field("Valid for", days),
  );
  return form("Make the link", [pairs, field("Where phones reach Fairlift", address)], create);
}

/** @param {Scope} scope @param {AccessToken[]} tokens */
const tokenTable = (scope, tokens) =>
  table(
    "Field links",
    [
      {
        title: "Centre",
        value: (token) => token.centres.map((id) => centreName(scope.overview, id)).join(", "),
      },
      { title: "For", value: (token) => token.name },
      { title: "State", value: stateText },
      {
        title: "",
        value: () => "",
        cell: (token) => isValid(token) && button("Revoke", () => openRevoke(scope, token)),
      },
    ],
    d3.sort(tokens, (token) => !isValid(token)),
    "No centre has a link yet.",
  );

/** @param {Scope} scope */
export function openTokens(scope) {
  openDialog(
    "Field links",
    soft("A link opens one centre's field page on a phone. Its token is good for no other centre."),
    awaiting(el("div", { className: "stack" }), "Fetching the links…", async () => {
      /** @type {AccessToken[]} */
      const tokens = (await get(TOKENS)).tokens;
      const own = tokens.filter(
        (one) => one.operation === scope.operation && one.centres.length > 0,
      );
      return [newTokenForm(scope), el("h3", {}, "Links so far"), tokenTable(scope, own)];
    }),
  );
}
