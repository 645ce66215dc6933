// Starts the page that `--html` writes, from the overview inside it.
import { Board } from "./board.js";
import { fill, part } from "./dom.js";

addEventListener("DOMContentLoaded", () => {
  const data = part("overview");
  /** @type {Overview} */
  const overview = JSON.parse(data.textContent ?? "");
  const outdated = overview.notices.some((notice) => notice.code === "outdated");
  if (overview.revision !== "0")
    fill(
      part("status"),
      `A copy of revision ${overview.revision}${outdated ? ", which was out of date" : ""}`,
    );
  new Board({}).show(overview, {
    level: Number(data.dataset.level),
    scenario: overview.scenarios[Number(data.dataset.scenario)]?.id ?? "",
  });
});
