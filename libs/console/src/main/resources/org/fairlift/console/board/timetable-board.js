// Keeps the filters, the map, the chart and the tables on the same tours.
import { chart } from "./chart.js";
import { button, el, field, fill, keepingFocus, select, shortList } from "./dom.js";
import { chosenFixed, fixedStretches, withFixedTours } from "./fixed-layer.js";
import { ReliefMap } from "./map.js";
import { sitesOf, tourLayer } from "./tour-layer.js";
import { dayTable, stopTable, totals, tourTable } from "./tour-tables.js";
import { isolated } from "./words.js";

/** What it was planned for. @param {TimetableOverview} timetable */
export const timetableFacts = ({ overview, level, scenario, timeZone }) =>
  [
    level > 0 && `level ${level}`,
    `road scenario ${isolated(overview.scenarios[scenario].id)}`,
    `times local to ${timeZone}`,
  ]
    .filter(Boolean)
    .join(", ");

export class TimetableBoard {
  #timetable;
  #part;
  #hooks;
  #map;
  /** @type {TourChoice} */
  #choice = { day: 0, asset: "", tour: 0, centre: -1 };
  #tab = "Tours";
  /** What the map shows of the fixed tours, as text. */
  #fixedOnMap = "";

  /** @param {TimetableOverview} timetable the first to show @param {(id: string) => HTMLElement} part finds the page's parts @param {TimetableHooks} hooks */
  constructor(timetable, part, hooks) {
    this.#timetable = timetable;
    this.#part = part;
    this.#hooks = hooks;
    this.#map = new ReliefMap(
      part,
      (centre) => {
        this.#tab = "Stops";
        this.#choose({ centre: centre === this.#choice.centre ? -1 : centre, asset: "", tour: 0 });
      },
      undefined,
    );
    this.show(timetable);
  }

  /** The chosen asset, centre and date outlast a new timetable. A tour's number does not. @param {TimetableOverview} timetable */
  show(timetable) {
    const { overview, dates } = timetable;
    const { centre, day } = this.#choice;
    const centreId = this.#timetable.overview.sites[centre]?.id;
    Object.assign(this.#choice, {
      centre: overview.sites.findIndex((site) => site.id === centreId),
      day: dates.indexOf(this.#timetable.dates[day - 1]) + 1,
      tour: 0,
    });
    this.#timetable = timetable;
    fill(
      this.#part("totals"),
      el(
        "h2",
        {},
        this.#hooks.progress ? "All tours that are not yet issued" : "The whole timetable",
      ),
      totals(this.#timetable),
      dayTable(this.#timetable),
    );
    const notices = overview.notices.map((notice) => notice.message);
    this.#part("notices").hidden = notices.length === 0;
    fill(this.#part("notices"), el("h2", {}, "Notices"), shortList(notices, 5));
    this.#draw();
  }

  /** Draws what the hooks give anew, and leaves the filters and the map's zoom alone. */
  drawProgress() {
    if (this.#fixedText() !== this.#fixedOnMap) this.#drawMap();
    this.#drawChart();
    this.#drawTable();
    this.#hooks.onRender?.(this.#choice);
  }

  /** @param {Partial<TourChoice>} change */
  #choose(change) {
    const choice = Object.assign(this.#choice, change);
    this.#draw();
    if (change.centre !== undefined) return;
    const fixed = this.#fixedStretches().flatMap(({ from, to }) => [from, to]);
    this.#map.fit(choice.asset === "" ? [] : [...fixed, ...sitesOf(this.#timetable, choice)]);
  }

  #fixedTours() {
    return chosenFixed(this.#timetable, this.#hooks.progress?.().tours ?? [], this.#choice);
  }

  #fixedStretches() {
    return fixedStretches(this.#timetable, this.#fixedTours());
  }

  #fixedText() {
    return JSON.stringify(this.#fixedStretches(), ["from", "to", "road", "id", "colour"]);
  }

  #draw() {
    keepingFocus(this.#part("filters"), () => this.#drawFilters());
    this.#drawMap();
    this.drawProgress();
  }

  #drawMap() {
    const choice = this.#choice;
    const { overview, scenario } = this.#timetable;
    const [before, after] = overview.details;
    this.#fixedOnMap = this.#fixedText();
    this.#map.draw(
      {
        overview,
        before,
        after,
        scenario,
        commodity: -1,
        centre: choice.centre,
        coloursAfter: true,
      },
      withFixedTours(tourLayer(this.#timetable, choice), this.#timetable, this.#fixedTours()),
    );
  }

  #drawChart() {
    const rows = () => this.#part("chart").querySelector(".chart");
    const [left, top] = [rows()?.scrollLeft ?? 0, rows()?.scrollTop ?? 0];
    const pointed = this.#part("chart").querySelector(".pointed")?.textContent;
    keepingFocus(this.#part("chart"), () =>
      fill(
        this.#part("chart"),
        chart(
          this.#timetable,
          this.#choice,
          (asset, tour) => this.#choose({ asset, tour }),
          this.#hooks.progress?.(),
        ),
      ),
    );
    rows()?.scrollTo(left, top);
    // A finger cannot point without choosing, so what it chose stays written below the chart.
    if (pointed && this.#choice.asset !== "")
      this.#part("chart").querySelector(".pointed")?.replaceChildren(pointed);
  }

  #drawTable() {
    /** @type {Record<string, (choice: TourChoice) => HTMLElement>} */
    const tabs = {
      Tours: () =>
        tourTable(this.#timetable, this.#choice, (asset, tour) => {
          this.#tab = "Stops";
          this.#choose({ asset, tour });
        }),
      Stops: () => stopTable(this.#timetable, this.#choice),
      ...this.#hooks.tabs,
    };
    const tab = (/** @type {string} */ name) =>
      Object.assign(
        button(name, () => {
          this.#tab = name;
          this.#drawTable();
        }),
        { ariaPressed: `${name === this.#tab}` },
      );
    keepingFocus(this.#part("tabs"), () => fill(this.#part("tabs"), ...Object.keys(tabs).map(tab)));
    keepingFocus(this.#part("table"), () =>
      fill(this.#part("table"), tabs[this.#tab](this.#choice)),
    );
  }

  #drawFilters() {
    const { overview, duties, dates } = this.#timetable;
    const { day, asset, tour, centre } = this.#choice;
    const lastHour = d3.max(duties, (duty) => duty.activities.at(-1)?.ends) ?? 0;
    const tours = duties.find((duty) => duty.asset === asset)?.tours ?? [];
    /** @param {string} title @param {[string | number, string][]} options @param {string | number} value @param {(value: string) => Partial<TourChoice>} change */
    const filter = (title, options, value, change) =>
      field(
        title,
        select(options, value, (chosen) => this.#choose(change(chosen))),
      );
    /** @type {(value: string | number, text: string) => [string | number, string]} */
    const option = (value, text) => [value, text];
    const assets = new Set([
      ...overview.fleet.map((one) => one.id),
      ...duties.map((duty) => duty.asset),
    ]);
    const centres = overview.sites
      .filter((site) => !site.junction)
      .map((site, c) => option(c, site.name));
    fill(
      this.#part("filters"),
      filter(
        "Day",
        [
          [0, "All"],
          ...dates
            .slice(0, Math.ceil(lastHour / 24))
            .map((date, d) => option(d + 1, `${d + 1}: ${date}`)),
        ],
        day,
        (value) => ({ day: Number(value) }),
      ),
      filter("Centre", [[-1, "All"], ...d3.sort(centres, ([, name]) => name)], centre, (value) => ({
        centre: Number(value),
      })),
      filter(
        "Asset",
        [["", "All"], ...[...assets].map((id) => option(id, id))],
        asset,
        (value) => ({ asset: value, tour: 0 }),
      ),
      tours.length > 0 &&
        filter(
          "Tour",
          [[0, "All"], ...tours.map((_, t) => option(t + 1, `${t + 1}`))],
          tour,
          (value) => ({ tour: Number(value) }),
        ),
    );
  }
}
