package org.fairlift.model.reports;

import java.util.List;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;

/**
 * How long loads take: by the roads as they are known now, or where those leave no way, by open
 * roads.
 */
final class TravelTimes {
  private final Situation situation;
  private final Routes routes;
  private final Routes openRoutes;

  TravelTimes(Tables tables) {
    situation = tables.toSituation();
    routes = new Routes(situation);
    List<Row> open =
        tables.rows().stream().filter(row -> row.table() != Table.ROAD_CONDITIONS).toList();
    openRoutes = new Routes(new Tables("", tables.settings(), open).toSituation());
  }

  /** One way, expected over the road scenarios. 0 where its vehicle type or a centre is gone. */
  double hours(Departure load) {
    return expected(load, false);
  }

  private double expected(Departure load, boolean back) {
    int vehicle = situation.vehicleIndex(load.vehicle());
    int from = situation.centreIndex(load.from());
    int to = situation.centreIndex(load.to());
    double travel = 0;
    for (int s = 0;
        s < situation.roadScenarios().size() && vehicle >= 0 && from >= 0 && to >= 0;
        s++) {
      double hours = Double.POSITIVE_INFINITY;
      if (back) {
        hours = routes.returnHours(s, vehicle, from, to);
        hours = Double.isFinite(hours) ? hours : openRoutes.returnHours(s, vehicle, from, to);
      }
      // A load that has left counts even with no way back, and then by its way out.
      hours = Double.isFinite(hours) ? hours : routes.travelHours(s, vehicle, from, to);
      hours = Double.isFinite(hours) ? hours : openRoutes.travelHours(s, vehicle, from, to);
      travel += Double.isFinite(hours) ? situation.roadScenarios().get(s).probability() * hours : 0;
    }
    return travel;
  }

  /** Of all its trips, there and back. Its vehicle type must exist. */
  double busyHours(Departure load) {
    return load.trips()
        * situation
            .vehicles()
            .get(situation.vehicleIndex(load.vehicle()))
            .busyHours(hours(load), expected(load, true));
  }
}
