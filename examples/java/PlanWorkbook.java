import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fairlift.exchange.files.WholeFile;
import org.fairlift.exchange.forms.Bundle;
import org.fairlift.exchange.forms.Reading;
import org.fairlift.exchange.results.Results;
import org.fairlift.exchange.results.TripSchedule;
import org.fairlift.exchange.spreadsheets.ReadingOptions;
import org.fairlift.exchange.waybills.Waybills;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.model.plan.Front;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Tables;
import org.fairlift.solver.Planner;
import org.fairlift.solver.control.Deadline;

/** Plans a workbook, and writes the waybills of its fairest plan. */
public final class PlanWorkbook {
  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      System.err.println("Usage: PlanWorkbook WORKBOOK.xlsx WAYBILLS.html");
      System.exit(2);
    }
    Path workbook = Path.of(args[0]);
    Path waybills = Path.of(args[1]);

    // Read. A BadInputException lists every error, with its sheet and cell.
    byte[] bytes = Bundle.read(workbook);
    Reading<Tables> reading =
        Bundle.ofFile(workbook.getFileName().toString(), bytes, ReadingOptions.NONE).situation();
    reading.notices().forEach(notice -> System.out.println(notice.message()));
    Tables tables = reading.value();
    Situation situation = tables.toSituation();

    // Plan. The front has a plan for each level, from the fairest to the cheapest.
    Front front =
        Planner.plan(situation, tables.settings(), Deadline.none(), Planner.Progress.NONE);
    front.notices().forEach(notice -> System.out.println(notice.message()));

    // Check. The planner does so too; a front from a file or another program needs it.
    List<String> faults = PlanChecker.faultsOf(situation, front);
    if (!faults.isEmpty()) {
      throw new IllegalStateException(String.join("\n", faults));
    }

    // Write the waybills of level 1, in the likeliest road scenario.
    TripSchedule schedule = Results.of(situation, front).schedule(1, null);
    var obstacle = Waybills.obstacle(schedule);
    if (obstacle.isPresent()) {
      throw new IllegalStateException("Cannot write the waybills: " + obstacle.get());
    }
    WholeFile.write(waybills, out -> Waybills.write(schedule, out));
    System.out.println("Wrote " + schedule.trips() + " waybills to " + waybills);
  }
}
