package org.fairlift.cli.operation;

import org.fairlift.cli.client.Connection;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.GetStatusRequest;
import org.fairlift.v1.OperationStatus;
import picocli.CommandLine.Command;

/** {@code fairlift status}. */
@Command(
    name = "status",
    description = "Says whether the front is up to date, and what needs attention.",
    sortOptions = false,
    footer = "%nExample:%n  fairlift status yushu")
public final class StatusCommand extends OperationCommand {
  @Override
  Answer ask(Connection connection) {
    OperationStatus status =
        connection
            .operations()
            .getStatus(GetStatusRequest.newBuilder().setOperation(operation).build())
            .getStatus();
    String front =
        status.getFrontRevision() == 0
            ? "Its first front is being planned."
            : status.getOutdated()
                ? "The front is out of date: it is for revision " + status.getFrontRevision() + "."
                : status.getPlanning()
                    ? "The front is up to date, and still being improved."
                    : "The front is up to date and complete.";
    String level =
        status.getChosenLevel() == 0
            ? "No level has been chosen, so the fairest is followed"
            : "Following level "
                + status.getChosenLevel()
                + (status.getLevel() == status.getChosenLevel() || status.getLevel() == 0
                    ? ""
                    : ", for which level " + status.getLevel() + " stands in");
    StringBuilder text =
        new StringBuilder(Paragraph.of("Revision " + status.getRevision() + ". " + front));
    text.append(
        Paragraph.of(
            level
                + (status.getScenario().isEmpty()
                    ? "."
                    : ", with roads as in " + Problem.show(status.getScenario()) + ".")));
    if (status.hasAssume()) {
      text.append(
          Paragraph.of("Road scenario " + Problem.show(status.getAssume()) + " is assumed."));
    }
    text.append(AlertList.of(status.getAlertsList()));
    text.append(AlertList.remedies(operation, status.getAlertsList()));
    return new Answer(status, text.toString());
  }
}
