package org.fairlift.cli.client;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.v1.Notice;

/** What the server answers to anything that it is sent: a revision, and notices for the sender. */
public record SubmissionAnswer(long revision, List<Notice> notices) {
  static final String NO_CHANGE = "Nothing has changed.";

  private static final Set<String> OF_NO_CHANGE = Set.of("repeat", "unchanged");

  /** False where the server had it all before. */
  public boolean isNew() {
    return notices.stream().map(Notice::getCode).noneMatch(OF_NO_CHANGE::contains);
  }

  /** Says what was done and its revision, or else that nothing changed; then the notices. */
  public String describe(String done) {
    String outcome = isNew() ? done + " Accepted as revision " + revision + "." : NO_CHANGE;
    return Paragraph.of(outcome) + notes();
  }

  /** A paragraph for each notice. */
  public String notes() {
    return notices.stream()
        .map(notice -> Paragraph.of("Note: ", notice.getMessage()))
        .collect(Collectors.joining());
  }
}
