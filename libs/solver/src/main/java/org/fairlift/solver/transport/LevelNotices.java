package org.fairlift.solver.transport;

import java.util.ArrayList;
import java.util.List;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.LevelResult;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.plan.Plan;
import org.fairlift.solver.schedules.Incumbent;
import org.jspecify.annotations.Nullable;

/** Says what became of a level, where that is not simply a plan within its limit. */
final class LevelNotices {
  private LevelNotices() {}

  static List<Notice> of(
      Level level, Incumbent incumbent, @Nullable Plan plan, boolean cutShort, boolean impossible) {
    String name = "Level " + level.number();
    String limit = Amounts.of(level.epsilon());
    List<Notice> notices = new ArrayList<>();
    if (plan == null && cutShort && !impossible) {
      notices.add(
          new Notice(
              "out-of-time",
              "%s is left out: time ran out before a plan with a shortfall of %s was found. One may well exist."
                  .formatted(name, limit)));
    } else if (plan == null) {
      String cause =
          impossible
              ? "no plan in whole trips and units has"
              : "no plan in whole trips and units was found with";
      String closest =
          incumbent
              .best()
              .filter(best -> !best.hauls().isEmpty())
              .map(best -> " The closest had " + Amounts.of(best.shortfall()) + ".")
              .orElse("");
      notices.add(
          new Notice(
              "out-of-reach",
              "%s is left out: %s a shortfall of %s.%s".formatted(name, cause, limit, closest)));
    } else if (cutShort) {
      notices.add(LevelResult.cutShortNotice(level.number()));
    }
    return notices;
  }
}
