// Downloading the files of a front and of a timetable.
import { button, el, openDialog } from "../board/dom.js";
import { pathOf, request } from "./api.js";
import { awaiting } from "./form.js";

/** @param {string} operation @param {View} view */
export function openDownloads(operation, { overview, after, scenario }) {
  const shown = {
    revision: overview.revision,
    level: after.level,
    scenario: overview.scenarios[scenario].id,
  };
  const outcome = el("div");

  /** @param {string} text @param {string} call @param {Record<string, string | number>} query */
  const offer = (text, call, query) =>
    button(text, () =>
      awaiting(outcome, "Making the file…", async () => {
        const response = await request(pathOf(operation, call, query));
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
    overview.fleet.length === 0 &&
      offer(
        `Draft waybills of level ${shown.level}, roads as in ${shown.scenario}`,
        "/waybills",
        shown,
      ),
    offer("Workbook of every level, set to print this one", "/front.xlsx", shown),
    offer("One page with map, plot and tables", "/front.html", shown),
    offer("GeoJSON of this level", "/front.geojson", shown),
    ...(overview.fleet.length === 0
      ? []
      : [
          el("h3", {}, "The timetable"),
          offer("Workbook", "/timetable.xlsx", {}),
          offer("One page with chart and map, without issued tours", "/timetable.html", {}),
          offer("Drivers' day sheets", "/timetable/day-sheets", {}),
          offer("Stores' loading lists", "/timetable/loading-lists", {}),
          offer("Centres' lists of arrivals", "/timetable/arrivals", {}),
        ]),
    outcome,
  );
}
