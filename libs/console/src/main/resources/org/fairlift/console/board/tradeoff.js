// The front as a plot, and the chosen level beside doing nothing.
import { lineKey } from "./colours.js";
import { el, fill, part } from "./dom.js";
import { amount, counted, isolated, percent } from "./words.js";

const HEIGHT = 240;
const MARGIN = { top: 20, right: 20, bottom: 36, left: 42 };
export const AXES = { hours: "Vehicle hours", cost: "Cost" };

/** @param {View} view @param {keyof AXES} axis @param {(level: number) => void} onLevel */
export function drawPlot({ overview, after }, axis, onLevel) {
  const area = fill(part("plot"));
  const width = area.clientWidth || 320;
  const [nothing, ...plans] = overview.choices;
  const met = (/** @type {Choice} */ choice) => choice.needMet ?? 1;
  const worst = (/** @type {Choice} */ choice) => choice.worstTenthMet ?? 1;
  const x = d3
    .scaleLinear(
      [0, d3.max(plans, (plan) => plan[axis]) || 1],
      [MARGIN.left + 12, width - MARGIN.right],
    )
    .nice(4);
  const y = d3
    .scaleLinear(
      [0, d3.max(overview.choices, (choice) => Math.max(met(choice), worst(choice))) || 1],
      [HEIGHT - MARGIN.bottom, MARGIN.top],
    )
    .nice(4);
  const svg = d3
    .select(area)
    .append("svg")
    .attr("viewBox", [0, 0, width, HEIGHT])
    .attr("role", "group")
    .attr("aria-label", `Need met against ${AXES[axis].toLowerCase()}`);
  svg
    .append("g")
    .attr("transform", `translate(0,${HEIGHT - MARGIN.bottom})`)
    .call(
      d3
        .axisBottom(x)
        .ticks(4)
        .tickFormat((tick) =>
          Number(tick) < 10_000 ? amount(Number(tick)) : d3.format("~s")(tick),
        )
        .tickSizeOuter(0),
    );
  svg
    .append("g")
    .attr("transform", `translate(${MARGIN.left},0)`)
    .call(
      d3
        .axisLeft(y)
        .ticks(4, "%")
        .tickSize(MARGIN.left + MARGIN.right - width),
    );
  svg
    .append("text")
    .attr("x", width - MARGIN.right)
    .attr("y", HEIGHT - 3)
    .attr("text-anchor", "end")
    .text(`${AXES[axis]} →`);
  svg
    .append("text")
    .attr("x", MARGIN.left)
    .attr("y", HEIGHT - 3)
    .text("↑ Doing nothing");
  const ordered = d3.sort(overview.choices, (choice) => choice[axis]);
  for (const [name, share] of /** @type {const} */ ([
    ["need", met],
    ["worst", worst],
  ])) {
    svg
      .append("path")
      .attr("class", name)
      .attr("d", d3.line()(ordered.map((choice) => [x(choice[axis]), y(share(choice))])));
  }

  let lastNumber = -Infinity;
  const shownAt = x(plans.find((plan) => plan.level === after.level)?.[axis] ?? -Infinity);
  ordered.forEach((choice, i) => {
    const at = x(choice[axis]);
    const shown = choice.level === after.level;
    const point = svg.append("g").classed("shown", shown && choice !== nothing);
    if (choice !== nothing) {
      // Each level takes the clicks up to halfway to its neighbours.
      const left = Math.max(at - 16, i > 0 ? (x(ordered[i - 1][axis]) + at) / 2 : 0);
      const right = Math.min(
        at + 16,
        i + 1 < ordered.length ? (x(ordered[i + 1][axis]) + at) / 2 : width,
      );
      point
        .append("rect")
        .attr("class", "reach")
        .attr("x", left)
        .attr("width", Math.max(1, right - left))
        .attr("y", 0)
        .attr("height", HEIGHT - MARGIN.bottom);
      const text = `Level ${choice.level}: ${percent(choice.needMet)} of need met, ${amount(choice.hours)} vehicle hours`;
      point
        .classed("level", true)
        .attr("role", "button")
        .attr("tabindex", 0)
        .attr("aria-pressed", shown)
        .attr("aria-label", text)
        .append("title")
        .text(text);
      point
        .on("click", () => onLevel(choice.level))
        .on("keydown", (/** @type {KeyboardEvent} */ event) => {
          if (event.key === "Enter" || event.key === " ") {
            event.preventDefault();
            onLevel(choice.level);
          }
        });
      if (shown || Math.min(at - lastNumber, Math.abs(at - shownAt)) > 14) {
        lastNumber = at;
        point
          .append("text")
          .attr("x", at)
          .attr("y", y(met(choice)) - 9)
          .attr("text-anchor", "middle")
          .text(choice.level);
      }
    }
    const marks = point.append("g").attr("pointer-events", "none");
    if (axis === "cost")
      marks
        .append("line")
        .attr("class", "gap")
        .attr("x1", x(choice.cost * (1 - choice.gap)))
        .attr("x2", at)
        .attr("y1", y(met(choice)))
        .attr("y2", y(met(choice)));
    marks
      .append("rect")
      .attr("class", "square")
      .attr("x", at - 3)
      .attr("y", y(worst(choice)) - 3)
      .attr("width", 6)
      .attr("height", 6);
    marks
      .append("circle")
      .attr("cx", at)
      .attr("cy", y(met(choice)))
      .attr("r", 4);
  });
  area.append(
    el(
      "div",
      { className: "keys" },
      lineKey({ color: "#174a7c", text: "Need met, by level" }),
      lineKey({ color: "#b35806", dashArray: "4 3", text: "Worst-served tenth" }),
      axis === "cost" && lineKey({ color: "#aec0d1", text: "Proved gap" }),
    ),
  );
}

/** @param {View} view */
export function drawSummary({ overview, after }) {
  const [nothing] = overview.choices;
  const plan = overview.choices.find(
    (choice) => choice.level === after.level && choice !== nothing,
  );
  if (!plan) {
    fill(
      part("summary"),
      el("p", { className: "note stop" }, "There is no plan. The notices say why."),
    );
    return;
  }
  const worst = (/** @type {Choice} */ choice) =>
    choice.worst === undefined
      ? "–"
      : `${percent(choice.worstMet)} ${isolated(overview.sites[choice.worst].name)}`;
  const rows = [
    ["Need met", percent(plan.needMet), percent(nothing.needMet)],
    ["By priority", percent(plan.needMetByPriority), percent(nothing.needMetByPriority)],
    ["Worst tenth", percent(plan.worstTenthMet), percent(nothing.worstTenthMet)],
    [
      "Get nothing",
      counted(plan.centresWithNothing, "centre"),
      counted(nothing.centresWithNothing, "centre"),
    ],
    ["Worst-served centre", worst(plan), worst(nothing)],
    ["Vehicle hours", amount(plan.hours), "0"],
    ["Trips", amount(Math.round(plan.trips)), "0"],
    ["Cost", amount(plan.cost), "0"],
  ];
  fill(
    part("summary"),
    el(
      "table",
      {},
      el(
        "thead",
        {},
        el(
          "tr",
          {},
          el("td"),
          el("th", { className: "figure" }, `Level ${plan.level}`),
          el("th", { className: "figure" }, "Doing nothing"),
        ),
      ),
      el(
        "tbody",
        {},
        ...rows.map(([title, ours, theirs]) =>
          el(
            "tr",
            {},
            el("th", { scope: "row" }, title),
            el("td", { className: "figure" }, el("b", {}, ours)),
            el("td", { className: "figure" }, theirs),
          ),
        ),
      ),
    ),
    el(
      "p",
      { className: "soft" },
      plan.gap > 0.995
        ? "No bound on its cost has been proved yet."
        : `Proved gap: no plan as fair is more than ${percent(plan.gap)} cheaper.`,
    ),
  );
}
