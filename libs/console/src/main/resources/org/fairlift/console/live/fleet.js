// The vehicles of the fleet, and reporting one out of service or back.
import { button, el, field, openDialog, select, soft } from "../board/dom.js";
import { table } from "../board/table.js";
import { isolated } from "../board/words.js";
import { timeField } from "./fields.js";
import { form } from "./form.js";
import { centreOptions } from "./names.js";
import { reportCall, submit } from "./outbox.js";

/** @param {Scope} scope @param {FleetAsset} asset */
function openBreakdown({ operation }, { id }) {
  const when = timeField("Since when");
  const confirm = () =>
    submit({
      text: `${isolated(id)} is out of service`,
      call: reportCall(operation, {
        fleet: [{ id, outOfService: true }],
        observedTime: when.read(),
      }),
    });
  openDialog(
    `Is ${isolated(id)} out of service?`,
    soft(
      "Its waybills that have not left become void, and other vehicles take over its work. If it has cargo on board, an alert says what to do.",
    ),
    form("Report it", [when.element], confirm, "stop"),
  );
}

/**
 * A reported place frees an asset there, even from a tour that is under way. So one that has cargo
 * on board is not asked for any.
 * @param {Scope} scope @param {FleetAsset} asset
 */
function openReturn({ operation, overview, loads = [] }, { id }) {
  const aboard = loads.filter((load) => load.asset === id && load.state === "under-way");
  const at = select([["", "Where it was last known to be"], ...centreOptions(overview)], "");
  const when = timeField("Since when");
  function confirm() {
    const time = when.read();
    const row = { id, outOfService: false, at: at.value || undefined, readyTime: time };
    return submit({
      text: `${isolated(id)} is back in service`,
      call: reportCall(operation, { fleet: [row], observedTime: time }),
    });
  }
  const numbers = d3.sort(aboard.map((load) => load.id)).join(", ");
  openDialog(
    `Is ${isolated(id)} back in service?`,
    aboard.length > 0 &&
      soft(
        `It goes on with ${numbers}, and is free after its last drop. If that cargo has been unloaded, receive it first.`,
      ),
    form("Report it", [aboard.length === 0 && field("Where it is", at), when.element], confirm),
  );
}

/** @param {Scope} scope @param {FleetAsset} asset */
export const serviceButton = (scope, asset) =>
  asset.outOfService
    ? button("Back in service", () => openReturn(scope, asset))
    : button("Out of service", () => openBreakdown(scope, asset));

/** @param {FleetAsset} asset */
const stateText = (asset) => (asset.outOfService ? "out of service" : "in service");

/** @param {Scope} scope */
export const assetTable = (scope) =>
  table(
    "Vehicles",
    [
      { title: "Asset", value: (asset) => asset.id },
      { title: "Type", value: (asset) => scope.overview.vehicles[asset.vehicle].id },
      { title: "Base", value: (asset) => scope.overview.sites[asset.base].name },
      {
        title: "State",
        value: stateText,
        cell: (asset) =>
          el("span", { className: asset.outOfService ? "blocked" : "" }, stateText(asset)),
      },
      { title: "", value: () => "", long: true, cell: (asset) => serviceButton(scope, asset) },
    ],
    d3.sort(scope.overview.fleet, (asset) => !asset.outOfService),
    "There is no fleet.",
  );
