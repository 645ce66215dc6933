package org.fairlift.model.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fairlift.model.coverage.Coverage;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;

/**
 * A filter for advice: the centre and commodity that a question is about. An empty id stands for
 * all.
 */
public record Focus(String centre, String commodity) {
  public static final Focus ALL = new Focus("", "");

  /** Throws {@link BadInputException} where the situation lacks either. */
  public Focus requireIn(Situation situation) {
    BadInputException.refuseIfAny("request", problems(situation));
    return this;
  }

  List<Problem> problems(Situation situation) {
    List<Problem> problems = new ArrayList<>();
    unknown("centre", centre, situation.centres().stream().map(Centre::id).toList())
        .ifPresent(problems::add);
    unknown("commodity", commodity, situation.commodities().stream().map(Commodity::id).toList())
        .ifPresent(problems::add);
    return problems;
  }

  static Optional<Problem> unknown(String kind, String id, List<String> known) {
    return id.isEmpty() || known.contains(id)
        ? Optional.empty()
        : Optional.of(
            Problem.of(Place.TOP, kind, id, "is not in the situation")
                .suggesting(Problem.unknown(Place.TOP, id, kind, known).nearest()));
  }

  boolean covers(String centreId, String commodityId) {
    return (centre.isEmpty() || centre.equals(centreId))
        && (commodity.isEmpty() || commodity.equals(commodityId));
  }

  /** The share of its need that a plan meets; absent where it has none. */
  OptionalDouble needMet(Situation situation, Plan plan) {
    Coverage coverage = Coverage.after(situation, plan);
    int c = situation.centreIndex(centre);
    int k = situation.commodityIndex(commodity);
    if (c < 0) {
      return k < 0 ? coverage.overall() : coverage.ofCommodity(k);
    }
    return k < 0 ? coverage.ofCentre(c) : coverage.share(c, k);
  }

  /** Such as {@code Rice at Hill Camp}; empty for {@link #ALL}. */
  String words(Situation situation) {
    List<String> names = new ArrayList<>();
    if (!commodity.isEmpty()) {
      names.add(situation.commodities().get(situation.commodityIndex(commodity)).name());
    }
    if (!centre.isEmpty()) {
      names.add(situation.centres().get(situation.centreIndex(centre)).name());
    }
    return String.join(" at ", names);
  }
}
