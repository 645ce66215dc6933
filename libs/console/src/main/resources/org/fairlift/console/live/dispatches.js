// Dispatching a movement, and what becomes of it.
import { button, el, field, fill, openDialog } from "../board/dom.js";
import { table } from "../board/table.js";
import { cargoText, counted, isolated } from "../board/words.js";
import { pathOf } from "./api.js";
import { form, numberInput } from "./form.js";
import { newId, reportCall, submit } from "./outbox.js";

const TIME = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** @param {Overview} overview @param {Cargo} cargo */
const byCommodity = (overview, cargo) =>
  overview.commodities.map((good) => (Object.hasOwn(cargo, good.id) ? cargo[good.id] : 0));

/** What the first so many trips carry, by commodity. @param {Overview} overview @param {Trip} trip @param {number} count */
function cargoOf(overview, trip, count) {
  if (trip.loads.length === 0) return trip.cargo.map((quantity) => (quantity * count) / trip.trips);
  let left = count;
  return trip.loads.reduce(
    (total, load) => {
      const trips = Math.min(left, load.trips);
      left -= trips;
      return byCommodity(overview, load.cargo).map((quantity, k) => total[k] + trips * quantity);
    },
    trip.cargo.map(() => 0),
  );
}

/** @param {string} operation @param {Trip} trip @param {View} view */
export function openDispatch(operation, trip, { overview, after }) {
  const [from, to] = [overview.sites[trip.from], overview.sites[trip.to]];
  const vehicle = overview.vehicles[trip.vehicle].id;
  const trips = numberInput({ min: "1", max: `${trip.trips}`, step: "1", value: `${trip.trips}` });
  const id = el("input", { required: true, maxLength: 100, value: `D-${newId().slice(0, 8)}` });
  const carried = el("p");
  trips.oninput = () =>
    fill(carried, `Cargo: ${cargoText(overview, cargoOf(overview, trip, trips.valueAsNumber))}`);
  trips.dispatchEvent(new Event("input"));

  function send() {
    const count = trips.valueAsNumber;
    const cargo = Object.fromEntries(
      cargoOf(overview, trip, count).flatMap((quantity, k) =>
        quantity > 0 ? [[overview.commodities[k].id, quantity]] : [],
      ),
    );
    const body = {
      movement: trip.id,
      level: after.level,
      id: id.value,
      trips: count,
      expectedCargo: cargo,
      observedTime: new Date().toISOString(),
      source: "console",
    };
    return submit({
      text: `Dispatch ${isolated(id.value)} from ${isolated(from.name)} to ${isolated(to.name)}`,
      call: { path: pathOf(operation, "/dispatches"), body },
      // By the time that the connection is back, the load has left whatever the plan now says.
      late: reportCall(operation, {
        id: `dispatch-${id.value}`,
        dispatches: [{ id: id.value, from: from.id, to: to.id, vehicle, trips: count, cargo }],
      }),
    });
  }

  openDialog(
    `${isolated(from.name)} to ${isolated(to.name)}`,
    form(
      "It has left",
      [
        field(`Trips of ${isolated(vehicle)} that leave, of ${trip.trips}`, trips),
        carried,
        field("Waybill number", id),
      ],
      send,
    ),
  );
}

/** @param {string} operation @param {Departure} load @param {Overview} overview */
function openReceipt(operation, load, overview) {
  const items = Object.entries(load.cargo).map(([id, sent]) => ({
    id,
    input: numberInput({ value: `${sent}` }),
    good: overview.commodities.find((good) => good.id === id),
  }));
  const send = () =>
    submit({
      text: `Receipt of ${isolated(load.id)}`,
      call: reportCall(operation, {
        receipts: [
          {
            dispatch: load.id,
            cargo: Object.fromEntries(items.map(({ id, input }) => [id, input.valueAsNumber])),
          },
        ],
      }),
    });
  openDialog(
    `Receipt of ${load.id}`,
    form(
      "Confirm the receipt",
      items.map(({ id, input, good }) =>
        field(`${good?.name ?? id} that arrived${good?.unit ? `, in ${good.unit}` : ""}`, input),
      ),
      send,
    ),
  );
}

/** @param {string} operation @param {Departure} load */
function openCancellation(operation, load) {
  const send = () =>
    submit({
      text: `Cancellation of ${isolated(load.id)}`,
      call: reportCall(operation, { dispatches: [{ id: load.id, cancelled: true }] }),
    });
  openDialog(
    `Cancel ${load.id}`,
    form(
      "It did not leave",
      [el("p", {}, `Its cargo and its ${counted(load.trips, "trip")} will be planned again.`)],
      send,
    ),
  );
}

/** @param {string} operation @param {Departure[]} loads @param {View} view */
export function dispatchTable(operation, loads, { overview, centre, commodity }) {
  const names = new Map(overview.sites.map((site) => [site.id, site.name]));
  const cargo = (/** @type {Departure} */ load) =>
    cargoText(
      overview,
      byCommodity(overview, load.state === "received" ? load.received : load.cargo),
    );
  /** @type {Column<Departure>[]} */
  const columns = [
    { title: "Waybill", value: (load) => load.id },
    {
      title: "Left",
      value: (load) => load.leftTime,
      cell: (load) => TIME.format(new Date(load.leftTime)),
    },
    { title: "From", value: (load) => names.get(load.from) ?? load.from },
    { title: "To", value: (load) => names.get(load.to) ?? load.to },
    {
      title: "Cargo",
      long: true,
      value: cargo,
      cell: (load) => [
        cargo(load),
        load.warning && el("span", { className: "blocked" }, load.warning),
      ],
    },
    { title: "State", value: (load) => load.state.replace("-", " ") },
    {
      title: "",
      value: () => "",
      cell: (load) =>
        load.state === "under-way" &&
        el(
          "div",
          { className: "buttons" },
          button("Receive", () => openReceipt(operation, load, overview)),
          button("Cancel", () => openCancellation(operation, load)),
        ),
    },
  ];
  const wanted = loads.filter(
    (load) =>
      (centre < 0 || [load.from, load.to].includes(overview.sites[centre].id)) &&
      (commodity < 0 || byCommodity(overview, load.cargo)[commodity] > 0),
  );
  return table(
    "Dispatches",
    columns,
    d3.sort(wanted, (load) => load.state !== "under-way"),
    "Nothing has been dispatched.",
  );
}
