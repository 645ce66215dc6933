// Why a centre is short, and what a new front has changed.
import { button, el, fill, part, shortList } from "../board/dom.js";
import { amount, counted, percent } from "../board/words.js";
import { get, pathOf } from "./api.js";
import { awaiting, question } from "./form.js";
import { openReport } from "./reports.js";

const texts = (/** @type {{message: string}[]} */ answers) =>
  answers.map((answer) => answer.message);

/** @param {string} operation @param {number} c @param {View} view */
export function aboutCentre(operation, c, view) {
  const why = (/** @type {boolean} */ remedies) =>
    get(
      pathOf(operation, "/why", {
        level: view.after.level,
        centre: view.overview.sites[c].id,
        remedies,
      }),
    );
  const { overall } = view.after.centres[c];
  const report = el(
    "div",
    {},
    button("Report stock or need", () =>
      openReport(
        { operation, overview: view.overview },
        view.overview.sites[c].id,
        view.overview.commodities[view.commodity]?.id,
      ),
    ),
  );
  if (view.after.level === 0 || overall < 0 || overall > 0.999) return [report];
  return [
    el("h3", {}, "Why it is short"),
    awaiting(el("div"), "Asking…", async () => [shortList(texts((await why(false)).shortages), 4)]),
    question("What would help?", "Solving each remedy. This can take a minute.", async () => {
      const { remedies } = await why(true);
      return [
        remedies.length > 0
          ? shortList(texts(remedies), 6)
          : "No more vehicles, roads or stock would help here. A fairer level may.",
      ];
    }),
    report,
  ];
}

/** @param {string} operation @param {string} from the revision that was on show before @param {View} view */
export async function drawChanges(operation, from, { overview, after }) {
  const answer = await get(pathOf(operation, "/diff", { from, to: overview.revision, level: -1 }));
  /** @type {LevelDiff | undefined} */
  const level = answer.diff.levels.find(
    (/** @type {LevelDiff} */ one) => one.level === after.level,
  );
  const cost = level?.before?.cost && level.after ? level.costChange / level.before.cost : 0;
  const trips =
    level &&
    `Level ${level.level}, over all road scenarios: ${counted(level.tripsAdded, "trip")} added, ${amount(level.tripsDropped)} dropped, ${amount(level.tripsChanged)} loaded differently, ${amount(level.tripsRerouted ?? 0)} rerouted, ${amount(level.tripsUnchanged)} unchanged.`;
  fill(
    part("changes"),
    el("h2", {}, `What changed since revision ${from}`),
    el(
      "p",
      {},
      trips,
      Math.abs(cost) >= 0.0005 &&
        ` Cost is ${percent(Math.abs(cost))} ${cost > 0 ? "higher" : "lower"}.`,
    ),
    shortList(
      answer.reports.map(
        (/** @type {{revision: string, summary: string}} */ entry) =>
          `Revision ${entry.revision}: ${entry.summary}`,
      ),
      2,
    ),
  ).hidden = false;
}
