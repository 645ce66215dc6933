package org.fairlift.exchange.spreadsheets;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fairlift.exchange.notation.Words;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.tables.Problem;

/** Collects the errors and notices that come up while sheets are read. */
final class ProblemsAndNotices {
  private final Consumer<Problem> problems;
  private final Consumer<Notice> notices;

  ProblemsAndNotices(Consumer<Problem> problems, Consumer<Notice> notices) {
    this.problems = problems;
    this.notices = notices;
  }

  void refuse(Problem problem) {
    problems.accept(problem);
  }

  void passOver(String what) {
    notices.accept(new Notice("passed-over", "Passed over " + what + "."));
  }

  void notice(String code, String message) {
    notices.accept(new Notice(code, message));
  }

  /**
   * Deals with a name that is none of the known ones. A slip of the hand is an error, and so is a
   * likeness to a name that is missing.
   *
   * @return the known name that it was refused for, or empty where it may be passed over
   */
  static Optional<String> nearMiss(
      String name, Collection<String> known, Collection<String> present) {
    String folded = Words.fold(name);
    if (ColumnNames.isForPeople(name)) {
      return Optional.empty();
    }
    List<String> suspects =
        known.stream()
            .filter(
                other ->
                    !present.contains(other)
                        || (Words.isSlip(folded, Words.fold(other))
                            && !folded.matches(".*\\D\\d{1,2}")))
            .toList();
    return Words.nearMiss(folded, suspects);
  }
}
