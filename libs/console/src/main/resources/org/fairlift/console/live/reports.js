// Reports of a count, a need or a road.
import { el, field, fill, note, openDialog, select } from "../board/dom.js";
import { amount, conditionText, isolated } from "../board/words.js";
import { pathOf, post } from "./api.js";
import { form, numberInput, question } from "./form.js";
import { reportCall, submit } from "./outbox.js";

/** @param {string} operation @param {View} view */
export function openReport(operation, { overview, centre: c, commodity: k }) {
  const centres = d3.sort(
    overview.sites.filter((site) => !site.junction),
    (site) => site.name,
  );
  const kind = select(
    [
      ["stock", "A count of what is in the store"],
      ["demand", "All that the centre needs"],
    ],
    "stock",
  );
  const centre = select(
    centres.map((site) => [site.id, site.name]),
    overview.sites[c]?.id ?? "",
  );
  const commodity = select(
    overview.commodities.map((good) => [good.id, good.name + (good.unit && `, in ${good.unit}`)]),
    overview.commodities[k]?.id ?? "",
  );
  centre.required = commodity.required = true;
  const quantity = numberInput();
  const send = () =>
    submit({
      text: `${kind.value === "stock" ? "Count" : "Need"} of ${amount(quantity.valueAsNumber)} ${isolated(commodity.value)} at ${isolated(centre.value)}`,
      call: reportCall(operation, {
        [kind.value]: [
          { centre: centre.value, commodity: commodity.value, quantity: quantity.valueAsNumber },
        ],
      }),
    });
  openDialog(
    "Report a count or a need",
    form(
      "Send the report",
      [
        field("What", kind),
        field("Centre", centre),
        field("Commodity", commodity),
        field("Quantity", quantity),
      ],
      send,
    ),
  );
}

/** @param {string} operation @param {Way} road @param {View} view */
export function openRoad(operation, road, { overview, scenario }) {
  const isOpen = conditionText(road, scenario) === "open";
  const speed = numberInput({ min: "1", max: "100", value: "50" });
  const limit = numberInput({ required: false });
  const limits = el(
    "div",
    { className: "stack", hidden: true },
    field("Share of the usual speed, %", speed),
    field("Heaviest payload allowed, kg (empty to leave it as it is)", limit),
  );
  const state = select(
    [
      ["closed", "Closed"],
      ["restricted", "Restricted"],
      ["open", "Open, without limits"],
    ],
    isOpen ? "closed" : "open",
    () => (limits.hidden = state.value !== "restricted"),
  );

  function tables() {
    const availability =
      state.value === "closed" ? 0 : state.value === "open" ? 1 : speed.valueAsNumber / 100;
    const maxPayloadKg =
      state.value === "restricted" && limit.value !== "" ? limit.valueAsNumber : undefined;
    // Only a removal takes a weight limit away.
    const limited = overview.scenarios
      .filter((_, s) => road.maxPayloadKg[s] >= 0)
      .map((one) => ({ scenario: one.id, road: road.id }));
    const remove =
      state.value === "open" && limited.length > 0
        ? { roadConditions: [{ road: road.id }, ...limited] }
        : undefined;
    return { roadConditions: [{ road: road.id, availability, maxPayloadKg }], remove };
  }

  const whatIf = el("div");
  const offerWhatIf = () =>
    fill(
      whatIf,
      question(
        "What if? See the effect first",
        "Planning it. Nothing is changed by this.",
        async () => [note("", (await post(pathOf(operation, "/what-if"), tables())).message)],
      ),
    );
  const report = form("Report it", [field("It is now", state), limits, offerWhatIf()], () =>
    submit({
      text: `Road ${isolated(road.id)} is ${state.value}`,
      call: reportCall(operation, tables()),
    }),
  );
  report.addEventListener("input", offerWhatIf);
  const ends = [road.from, road.to].map((site) => isolated(overview.sites[site].name));
  openDialog(
    `Road ${road.id}`,
    el(
      "p",
      { className: "soft" },
      `${ends.join(" to ")}, ${amount(road.km)} km. Last known: ${conditionText(road, scenario)}.`,
    ),
    report,
  );
}
