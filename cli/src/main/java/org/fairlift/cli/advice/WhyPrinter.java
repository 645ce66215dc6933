package org.fairlift.cli.advice;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fairlift.cli.terminal.Figures;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.cli.terminal.TextTable;
import org.fairlift.model.advice.Cause;
import org.fairlift.v1.Shortage;
import org.fairlift.v1.WhyResponse;

/** The causes of shortages and their remedies, as a logistics officer reads them. */
final class WhyPrinter {
  private static final int IN_SENTENCES = 8;
  private static final int IN_A_TABLE = 30;

  private WhyPrinter() {}

  static String print(WhyResponse answer, boolean remediesAsked) {
    StringBuilder text = new StringBuilder(Paragraph.of(answer.getMessage()));
    List<Shortage> shortages = answer.getShortagesList();
    if (shortages.size() > IN_SENTENCES) {
      text.append('\n').append(table(shortages));
    } else if (!shortages.isEmpty()) {
      text.append('\n');
      shortages.forEach(shortage -> text.append(Paragraph.of("  - ", shortage.getMessage())));
    }
    if (answer.getRemediesCount() > 0) {
      text.append("\nRemedies, each solved by itself at the fairest level\n");
      answer
          .getRemediesList()
          .forEach(remedy -> text.append(Paragraph.of("  - ", remedy.getMessage())));
    } else if (!remediesAsked && !shortages.isEmpty()) {
      text.append("\nFor what would help most, add --remedies.\n");
    }
    return text.toString();
  }

  private static String table(List<Shortage> shortages) {
    TextTable table =
        new TextTable()
            .text("Centre", "Commodity")
            .figures("Need", "Unmet", "No stock", "No way in", "No fleet", "Level");
    for (Shortage shortage : shortages.stream().limit(IN_A_TABLE).toList()) {
      Stream<String> start =
          Stream.of(
              shortage.getCentre(),
              shortage.getCommodity(),
              Figures.amount(shortage.getNeed()),
              Figures.amount(shortage.getUnmet()));
      table.row(
          Stream.concat(start, Arrays.stream(Cause.values()).map(cause -> part(shortage, cause)))
              .toArray(String[]::new));
    }
    int more = shortages.size() - IN_A_TABLE;
    return table.render()
        + (more > 0
            ? "  and " + more + " that are better served; see --centre, --commodity and --json\n"
            : "");
  }

  private static String part(Shortage shortage, Cause cause) {
    return shortage.getPartsList().stream()
        .filter(part -> part.getCause().equals(cause.id()))
        .map(part -> Figures.amount(part.getAmount()))
        .findFirst()
        .orElse("");
  }
}
