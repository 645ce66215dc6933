package org.fairlift.exchange.waybills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Optional;
import org.fairlift.exchange.results.Item;
import org.fairlift.exchange.results.Run;
import org.fairlift.exchange.results.TripSchedule;
import org.fairlift.model.plan.Load;

/** The waybills of a schedule: one HTML file that needs nothing else, and prints a page a trip. */
public final class Waybills {
  /** The page may style itself, and do nothing else. */
  public static final String CONTENT_POLICY = "default-src 'none'; style-src 'unsafe-inline'";

  /** Some 50 MB. More is beyond a browser, and most likely comes of a wrong weight. */
  private static final int MOST_TRIPS = 20_000;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="%s">
      <title>Waybills, level %s, road scenario %s</title>
      <style>
      %s</style>
      </head>
      <body>
      """;

  private Waybills() {}

  /** Why the waybills cannot be written, if they cannot. */
  public static Optional<String> obstacle(TripSchedule schedule) {
    return schedule.trips() <= MOST_TRIPS
        ? Optional.empty()
        : Optional.of(
            "level %s has %s trips, and a file of waybills holds at most %s"
                .formatted(schedule.plan().level(), schedule.trips(), MOST_TRIPS));
  }

  /** There must be no {@link #obstacle}. Leaves the stream open. */
  public static void write(TripSchedule schedule, OutputStream out) throws IOException {
    Optional<String> obstacle = obstacle(schedule);
    if (obstacle.isPresent()) {
      throw new IllegalArgumentException(obstacle.get());
    }
    Writer html = new OutputStreamWriter(out, UTF_8);
    html.write(
        HEAD.formatted(
            CONTENT_POLICY,
            schedule.plan().level(),
            Print.escaped(schedule.scenario().id()),
            style()));
    if (schedule.runs().isEmpty()) {
      html.write("<section><h1>No waybills</h1>\n" + WaybillForm.heading(schedule));
      html.write("<p>Nothing is moved.</p></section>\n");
    }
    for (Run run : schedule.runs()) {
      long trip = run.firstTrip();
      for (Load load : run.loads()) {
        WaybillForm form =
            new WaybillForm(schedule, run, Item.listOf(schedule.situation(), load.cargo()));
        for (int i = 0; i < load.trips(); i++) {
          html.write(form.page(trip++));
        }
      }
    }
    html.write("</body>\n</html>\n");
    html.flush();
  }

  private static String style() throws IOException {
    try (InputStream css = requireNonNull(Waybills.class.getResourceAsStream("waybills.css"))) {
      return new String(css.readAllBytes(), UTF_8);
    }
  }
}
