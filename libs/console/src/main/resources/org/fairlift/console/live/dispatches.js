// Dispatching trips of a planned movement, with no waybill.
import { el, field, fill, openDialog, soft } from "../board/dom.js";
import { cargoText, isolated } from "../board/words.js";
import { newId, pathOf } from "./api.js";
import { crewFields, numberInput, timeField } from "./fields.js";
import { form } from "./form.js";
import { reportCall, submit } from "./outbox.js";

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
  const crew = crewFields();
  const left = timeField("When it left");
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
    const time = left.read();
    const body = {
      movement: trip.id,
      level: after.level,
      id: id.value,
      trips: count,
      expectedCargo: cargo,
      ...crew.read(),
      observedTime: time,
      source: "console",
    };
    return submit({
      text: `Dispatch ${isolated(id.value)} from ${isolated(from.name)} to ${isolated(to.name)}`,
      call: { path: pathOf(operation, "/dispatches"), body },
      // By the time that the connection is back, the load has left whatever the plan now says.
      late: reportCall(operation, {
        id: `dispatch-${id.value}`,
        dispatches: [
          {
            id: id.value,
            from: from.id,
            to: to.id,
            vehicle,
            trips: count,
            cargo,
            ...crew.read(),
            time,
          },
        ],
      }),
    });
  }

  openDialog(
    `${isolated(from.name)} to ${isolated(to.name)}`,
    soft("For a load that has left with no waybill from Fairlift."),
    form(
      "It has left",
      [
        field(`Trips of ${isolated(vehicle)} that leave, of ${trip.trips}`, trips),
        carried,
        crew.element,
        left.element,
        field("Your own reference", id),
      ],
      send,
    ),
  );
}
