// Uploading a workbook, and downloading a front's files.
import { button, el, field, openDialog, select } from "../board/dom.js";
import { pathOf, request } from "./api.js";
import { awaiting, form } from "./form.js";

/** @param {string} operation empty where there is none yet @param {(operation: string, notices: Notice[]) => void} onAccepted */
export function openUpload(operation, onAccepted) {
  const file = el("input", { type: "file", required: true, accept: ".xlsx,.zip,.json" });
  const name = el("input", { required: true, maxLength: 200, value: operation });
  const kind = select(
    [
      ["report", "A report, which changes only what it names"],
      ["situation", "A whole situation, which starts the operation afresh"],
    ],
    operation ? "report" : "situation",
  );
  const decimalMark = select(
    [
      ["", "As the rest of the file shows"],
      ["point", "Point: 1,500 is fifteen hundred"],
      ["comma", "Comma: 1,500 is one and a half"],
    ],
    "",
  );

  async function send() {
    const whole = kind.value === "situation";
    const response = await request(
      pathOf(name.value, whole ? "" : "/reports", { decimalMark: decimalMark.value }),
      { method: whole ? "PUT" : "POST", body: file.files?.[0] },
    );
    onAccepted(name.value, (await response.json()).notices ?? []);
  }

  openDialog(
    "Upload",
    form(
      "Upload it",
      [
        field("Workbook, zip of CSV files, or JSON", file),
        field("It holds", kind),
        field("Operation", name),
        field("Decimal mark", decimalMark),
      ],
      send,
    ),
  );
}

/** @param {string} operation @param {View} view */
export function openDownloads(operation, { overview, after, scenario }) {
  const shown = { level: after.level, scenario: overview.scenarios[scenario].id };
  const outcome = el("div");

  /** @param {string} text @param {string} call @param {Record<string, string | number>} query */
  const offer = (text, call, query) =>
    button(text, () =>
      awaiting(outcome, "Making the file…", async () => {
        const response = await request(
          pathOf(operation, call, { ...query, revision: overview.revision }),
        );
        const download =
          /filename="(.*)"/.exec(response.headers.get("Content-Disposition") ?? "")?.[1] ??
          "fairlift";
        const href = URL.createObjectURL(await response.blob());
        el("a", { href, download }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
        return [`Saved ${download}.`];
      }),
    );

  openDialog(
    "Download",
    offer(`Waybills of level ${shown.level}, roads as in ${shown.scenario}`, "/waybills", shown),
    offer("Workbook of every level", "/front.xlsx", {}),
    offer("One page with map, plot and tables", "/front.html", shown),
    offer("GeoJSON of this level", "/front.geojson", shown),
    outcome,
  );
}
