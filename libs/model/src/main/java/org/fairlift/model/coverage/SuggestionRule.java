package org.fairlift.model.coverage;

import static org.fairlift.model.coverage.Wording.percent;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Suggests the cheapest level that is nearly as good as the fairest, in every respect. */
final class SuggestionRule {
  /** The part of the fairest level's achievement that counts as nearly all of it. */
  private static final double NEARLY_ALL = 0.9;

  /** Of this many centres in need, one more may get nothing. */
  private static final int CENTRES_FOR_ONE_MORE = 50;

  /** Keeps rounding from deciding between figures that are equal. */
  private static final double NOISE = 1e-9;

  private final List<Choice> levels;
  private final Choice fairest;
  private final Choice doingNothing;

  /** There must be a level, and the fairest comes first. */
  SuggestionRule(List<Choice> levels, Choice doingNothing) {
    this.levels = levels;
    this.doingNothing = doingNothing;
    fairest = levels.get(0);
  }

  Suggestion apply() {
    if (gain(fairest) <= NOISE) {
      Choice cheapest = cheapest(levels);
      return new Suggestion(
          cheapest.level(),
          "No level is fairer than doing nothing, and level " + cheapest.level() + " costs least.");
    }
    Choice chosen = cheapest(levels.stream().filter(level -> objection(level).isEmpty()).toList());
    return new Suggestion(chosen.level(), merit(chosen) + whyNoCheaper(chosen));
  }

  /** Of several, the fairest. */
  private static Choice cheapest(List<Choice> choices) {
    return choices.stream()
        .min(Comparator.comparingDouble(choice -> choice.plan().cost()))
        .orElseThrow();
  }

  /** The first test that a level fails, as the rest of a sentence about it. */
  private Optional<String> objection(Choice level) {
    int more = moreWithNothing(level);
    if (more > fairest.coverage().centresInNeed().count() / CENTRES_FOR_ONE_MORE) {
      return Optional.of(Wording.changeInCentresWithNothing(more));
    }
    if (worstTenth(level) < NEARLY_ALL * worstTenth(fairest) - NOISE) {
      return Optional.of(
          "the worst-served tenth falls from %s to %s"
              .formatted(percent(worstTenth(fairest)), percent(worstTenth(level))));
    }
    double needMetGain = byPriority(fairest) - byPriority(doingNothing);
    if (byPriority(fairest) - byPriority(level)
        > (1 - NEARLY_ALL) * Math.abs(needMetGain) + NOISE) {
      return Optional.of(
          "need met by priority falls from %s to %s"
              .formatted(percent(byPriority(fairest)), percent(byPriority(level))));
    }
    if (gain(level) < NEARLY_ALL * gain(fairest) - NOISE) {
      return Optional.of("only " + percent(gain(level) / gain(fairest)) + " of the gain is left");
    }
    return Optional.empty();
  }

  private String merit(Choice chosen) {
    if (chosen.level() == fairest.level()) {
      return "Level %s is the %s plan."
          .formatted(chosen.level(), levels.size() == 1 ? "only" : "fairest");
    }
    int more = moreWithNothing(chosen);
    return "Level %s costs %s less than level %s and keeps %s of its gain over doing nothing; %s."
        .formatted(
            chosen.level(),
            percent(1 - chosen.plan().cost() / fairest.plan().cost()),
            fairest.level(),
            percent(gain(chosen) / gain(fairest)),
            more > 0
                ? Wording.changeInCentresWithNothing(more)
                : "it leaves no more centres with nothing");
  }

  private String whyNoCheaper(Choice chosen) {
    return levels.stream()
        .filter(level -> level.plan().cost() < chosen.plan().cost())
        .findFirst()
        .flatMap(
            next ->
                objection(next)
                    .map(
                        why ->
                            " Level %s gives up too much against level %s: %s."
                                .formatted(next.level(), fairest.level(), why)))
        .orElse("");
  }

  /** How far a level lowers shortfall. */
  private double gain(Choice level) {
    return doingNothing.plan().shortfall() - level.plan().shortfall();
  }

  private int moreWithNothing(Choice level) {
    return level.coverage().centresWithNothing() - fairest.coverage().centresWithNothing();
  }

  private static double worstTenth(Choice choice) {
    return choice.coverage().worstTenth().orElse(1);
  }

  private static double byPriority(Choice choice) {
    return choice.coverage().byPriority().orElse(1);
  }
}
