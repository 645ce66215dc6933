package org.fairlift.model.plan;

import java.util.List;
import java.util.stream.Stream;
import org.fairlift.model.shortfall.Fairness;

/**
 * The trade-off between fairness and cost: plans by level, none beaten by another.
 *
 * @param assume the one road scenario that it was planned for; empty where none was assumed
 */
public record Front(
    Fairness fairness, Method method, List<Notice> notices, List<Plan> plans, String assume) {
  public Front {
    notices = List.copyOf(notices);
    plans = List.copyOf(plans);
  }

  /** With no road scenario assumed. */
  public Front(Fairness fairness, Method method, List<Notice> notices, List<Plan> plans) {
    this(fairness, method, notices, plans, "");
  }

  /** Marked as planned for this road scenario alone, with a notice. An empty id changes nothing. */
  public Front assuming(String roadScenario) {
    if (roadScenario.isEmpty() || roadScenario.equals(assume)) {
      return this;
    }
    Notice warning =
        new Notice(
            "assumed",
            "These plans assume road scenario %s. In any other, their trips may be slower or impossible."
                .formatted(roadScenario));
    return new Front(
        fairness,
        method,
        Stream.concat(Stream.of(warning), notices.stream()).toList(),
        plans,
        roadScenario);
  }
}
