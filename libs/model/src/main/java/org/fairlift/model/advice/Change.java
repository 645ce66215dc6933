package org.fairlift.model.advice;

import java.util.ArrayList;
import java.util.List;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Tables;

/**
 * A change to the situation that a coordinator could ask for: more fleet, open roads or more stock.
 */
public sealed interface Change {
  /** As the start of a sentence. */
  String words(Situation situation);

  Tables applyTo(Tables tables);

  /**
   * One more vehicle of a type: so many trips and hours, each 0 where the type has no such limit.
   */
  record MoreFleet(String vehicle, int trips, double hours) implements Change {
    @Override
    public String words(Situation situation) {
      List<String> added = new ArrayList<>();
      if (trips > 0) {
        added.add(Phrases.count(trips, "more trip"));
      }
      if (hours > 0) {
        added.add(Phrases.count(hours, "more busy hour"));
      }
      return "One more %s (%s)".formatted(vehicle, Phrases.list(added));
    }

    @Override
    public Tables applyTo(Tables tables) {
      return SituationVariants.withFleet(tables, vehicle, old -> old + trips, old -> old + hours);
    }
  }

  /** Roads made good in every road scenario: open to all vehicles, at full speed. */
  record OpenRoads(List<String> roads) implements Change {
    public OpenRoads {
      roads = roads.stream().sorted().toList();
    }

    @Override
    public String words(Situation situation) {
      return "Reopening %s %s in full"
          .formatted(roads.size() == 1 ? "road" : "roads", Phrases.list(roads));
    }

    @Override
    public Tables applyTo(Tables tables) {
      return SituationVariants.withRoads(
          tables, (road, now) -> roads.contains(road) ? SituationVariants.open() : now);
    }
  }

  /** More of a commodity, delivered to one centre. */
  record MoreStock(String centre, String commodity, double quantity) implements Change {
    @Override
    public String words(Situation situation) {
      return "Another %s, delivered to %s,"
          .formatted(
              Amounts.of(
                  quantity, situation.commodities().get(situation.commodityIndex(commodity))),
              situation.centres().get(situation.centreIndex(centre)).name());
    }

    @Override
    public Tables applyTo(Tables tables) {
      return SituationVariants.withStock(
          tables, new Focus(centre, commodity), old -> old + quantity);
    }
  }
}
