package org.fairlift.model.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of planning one level.
 *
 * @param plan null where the level is out of reach or out of time; a notice then says which
 * @param cutShort whether a time limit or a cancellation ended the work early
 */
public record LevelResult(int level, @Nullable Plan plan, List<Notice> notices, boolean cutShort) {
  public LevelResult {
    notices = List.copyOf(notices);
  }
}
