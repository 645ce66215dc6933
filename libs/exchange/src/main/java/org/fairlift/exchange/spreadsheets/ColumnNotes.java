package org.fairlift.exchange.spreadsheets;

import static java.util.Map.entry;

import java.util.Map;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.Table;

/** What each column is for, in a line that fits a spreadsheet's note. */
final class ColumnNotes {
  private static final Map<String, String> NOTES =
      Map.ofEntries(
          entry("centres.id", "A short code for the centre. The other sheets use it."),
          entry("centres.name", "The name to print. If empty, the id."),
          entry("lat", "Latitude in decimal degrees; south is negative. For maps and flights."),
          entry("lon", "Longitude in decimal degrees; west is negative."),
          entry("centres.hub", "Yes if cargo may change vehicle here."),
          entry("centres.noLanding", "Yes if no aircraft can land here."),
          entry(
              "centres.opens",
              "When it starts to load and unload, such as 08:00. If empty, 00:00."),
          entry("centres.closes", "When it stops, such as 17:00. If empty, 24:00."),
          entry("centres.fuel", "Yes if aircraft can refuel here. If no centre has fuel, all do."),
          entry("commodities.id", "A short code for the commodity. The other sheets use it."),
          entry("commodities.name", "The name to print. If empty, the id."),
          entry("commodities.unit", "What it is counted in, such as sacks."),
          entry("commodities.weightKg", "Kilograms of one unit. Needed."),
          entry("commodities.volumeM3", "Cubic metres of one unit. Needed."),
          entry("commodities.wholeUnits", "Yes if a unit cannot be split, as a tent cannot."),
          entry(
              "commodities.personsPerUnit",
              "How many people one unit serves. Lets demand be given in people."),
          entry("commodity", "An id from the sheet commodities."),
          entry("centre", "An id from the sheet centres."),
          entry("packs.pack", "The name of a pack, such as bales or pallets."),
          entry("packs.units", "How many units one pack holds."),
          entry("stock.quantity", "What is in the store now."),
          entry("stock.reserve", "What must not leave. If empty, the centre's lowest demand."),
          entry("unit", "The pack that this row counts. If empty, the commodity's own unit."),
          entry("priorities.commodity", "An id from the sheet commodities. If empty, all of them."),
          entry("priorities.weight", "How much a shortage here counts. 1 is usual, 2 is double."),
          entry(
              "demandScenarios.id",
              "A name for one estimate of need. Leave the sheet empty if there is only one."),
          entry("probability", "How likely it is. The rows should sum to 1."),
          entry("demand.scenario", "An id from the sheet demandScenarios. If empty, all of them."),
          entry(
              "demand.commodity", "An id from the sheet commodities. May be empty beside people."),
          entry("demand.quantity", "All that the centre needs, with what it already holds."),
          entry("demand.people", "People in need, instead of a quantity. Uses personsPerUnit."),
          entry("junctions.id", "A code for a place where roads meet that is no centre."),
          entry("roads.id", "A code for the road, which reports close it by. If empty, from-to."),
          entry("roads.from", "The centre or junction at one end."),
          entry("roads.to", "The centre or junction at the other end."),
          entry("roads.km", "Its length in kilometres. May be empty beside hours."),
          entry("roads.hours", "How long it takes, for every vehicle. If empty, by km and speed."),
          entry(
              "roads.mode", "Water for boats, rail for trains, trail for porters. If empty, road."),
          entry("roads.name", "What directions call it. If empty, the id."),
          entry("roadConditions.lat", "Instead of road: the latitude of a point on it."),
          entry("roadConditions.lon", "Instead of road: the longitude of that point."),
          entry(
              "roads.speedKmh", "The most that it allows, in km/h. If empty, the vehicle's speed."),
          entry(
              "roads.oneWay",
              "Yes if it can be driven only as written, from one end to the other."),
          entry("roads.partOf", "The longer road that this is a stretch of. May be empty."),
          entry("roads.alias", "Another id by which a report may name it. May be empty."),
          entry(
              "roads.openStreetMap", "Yes if it comes from OpenStreetMap, which is then credited."),
          entry("roads.estimated", "Yes if it is a guess from the straight line."),
          entry("roads.bends", "Points along it, as lon lat, lon lat. May be empty."),
          entry(
              "roadScenarios.id",
              "A name for one outlook on the roads. Leave the sheet empty if there is only one."),
          entry(
              "roadConditions.scenario",
              "An id from the sheet roadScenarios. If empty, all of them."),
          entry(
              "roadConditions.road",
              "An id from the sheet roads. May be empty beside lat and lon."),
          entry("roadConditions.availability", "1 is open, 0.5 is half speed, 0 is closed."),
          entry(
              "roadConditions.maxPayloadKg",
              "Vehicles with a larger payload than this may not pass."),
          entry(
              "roadConditions.logieStatus",
              "Instead of availability: 1 passable, 3 with restrictions, 4 not passable."),
          entry("airDistances.from", "One centre. Needed only where centres have no lat and lon."),
          entry("airDistances.to", "The other centre."),
          entry("airDistances.km", "The flight in kilometres, the same both ways."),
          entry(
              "dispatches.id",
              "The number of its waybill, and then the rest may be empty. Else a name of its own."),
          entry("dispatches.from", "The centre that it left."),
          entry("dispatches.to", "The centre that it is going to."),
          entry("dispatches.vehicle", "The id of a type of vehicle."),
          entry("dispatches.trips", "How many vehicles left."),
          entry("cargo", "All of it together, as in rice: 40; tent: 3"),
          entry("dispatches.cancelled", "Yes if it did not leave after all."),
          entry("dispatches.hours", "How long its vehicles are busy. If empty, by the roads."),
          entry("dispatches.movement", "The planned movement. May be empty."),
          entry("receipts.dispatch", "The id of the dispatch that arrived."),
          entry("dispatches.driver", "Who drives it. May be empty."),
          entry("dispatches.plate", "The vehicle's registration. May be empty."),
          entry(
              "time",
              "When it happened, such as 2026-04-14 09:30 +05:45. If empty, the report's time."),
          entry(
              "receipts.part", "A name for this instalment, such as 1. If empty, the whole load."),
          entry("receipts.last", "Yes if no more instalments will come."),
          entry("receipts.centre", "Where it was unloaded. If empty, at its destination."),
          entry(
              "adjustments.id", "A name that no other adjustment has. The same again corrects it."),
          entry("adjustments.quantity", "How much, in the commodity's own unit."),
          entry(
              "adjustments.reason",
              "donated adds to the stock. lost and distributed take from it."),
          entry("follow.level", "The level to act on."),
          entry("follow.scenario", "The road scenario that has come true."),
          entry("vehicles.id", "A name for the type of vehicle."),
          entry("vehicles.mode", "Whether it goes by road, air, water, rail or trail."),
          entry("vehicles.payloadKg", "The most that it carries, in kilograms."),
          entry("vehicles.volumeM3", "The most that it holds, in cubic metres."),
          entry("vehicles.speedKmh", "Its usual speed in km/h."),
          entry("vehicles.handlingHours", "Hours to load and unload, for each trip."),
          entry(
              "vehicles.trips",
              "How many trips all vehicles of this type can make. If empty, any number."),
          entry(
              "vehicles.hours",
              "How many hours all vehicles of this type can work. If empty, any number."),
          entry("vehicles.rangeKm", "The longest trip that it can make. If empty, any."),
          entry("vehicles.costPerHour", "In any one currency. If empty, 1."),
          entry("vehicles.dayStarts", "When its working day starts. If empty, 06:00."),
          entry(
              "vehicles.dayEnds",
              "When its working day ends, 24:00 at the latest. If empty, 18:00."),
          entry("fleet.id", "A name for one vehicle, such as its plate, or for several alike."),
          entry("fleet.vehicle", "Its type: an id from the sheet vehicles."),
          entry("fleet.base", "The centre where it ends."),
          entry(
              "fleet.count",
              "How many there are. They are named id-1, id-2 and so on. If empty, one."),
          entry("fleet.at", "The centre where it starts. If empty, its base."),
          entry(
              "fleet.readyTime", "When it can start, such as 2026-04-14 09:30. If empty, at once."),
          entry("fleet.outOfService", "Yes if it cannot be used."),
          entry(
              "fleet.flownKm", "How far an aircraft has flown since its last fuel. If empty, 0."));

  private ColumnNotes() {}

  static String of(Table table, Column column) {
    return NOTES.getOrDefault(
        table.id() + "." + column.name(), NOTES.getOrDefault(column.name(), ""));
  }
}
