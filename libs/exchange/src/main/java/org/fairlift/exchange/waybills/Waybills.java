package org.fairlift.exchange.waybills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Instant;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.fairlift.exchange.languages.Language;
import org.fairlift.exchange.results.Item;
import org.fairlift.exchange.results.Run;
import org.fairlift.exchange.results.TripSchedule;
import org.fairlift.model.plan.Load;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.situation.Situation;
import org.fairlift.v1.Departure;
import org.jspecify.annotations.Nullable;

/**
 * Waybills as one HTML file that needs nothing else, and prints a page a trip. Every method leaves
 * its stream open.
 */
public final class Waybills {
  /** The page may style itself, and do nothing else. */
  public static final String CONTENT_POLICY = "default-src 'none'; style-src 'unsafe-inline'";

  /** Some 90 MB. More is beyond a browser, and most likely comes of a wrong weight. */
  static final int MOST_TRIPS = 20_000;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="%s" dir="%s">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="%s">
      <title>%s</title>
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

  /** As {@link #write(TripSchedule, Instant, OutputStream)}, for a plan that was made just now. */
  public static void write(TripSchedule schedule, OutputStream out) throws IOException {
    write(schedule, Instant.now(), out);
  }

  /**
   * The trips of a plan, with its date and fingerprint. Those of a live front are drafts. There
   * must be no {@link #obstacle}.
   */
  public static void write(TripSchedule schedule, Instant planned, OutputStream out)
      throws IOException {
    write(schedule, planned, Wording.ENGLISH.language(), out);
  }

  /** As {@link #write(TripSchedule, Instant, OutputStream)}, in a language of choice. */
  public static void write(
      TripSchedule schedule, Instant planned, Language language, OutputStream out)
      throws IOException {
    Optional<String> obstacle = obstacle(schedule);
    if (obstacle.isPresent()) {
      throw new IllegalArgumentException(obstacle.get());
    }
    if (schedule.results().isLive()) {
      write(
          List.of(), schedule, schedule.runs().stream().map(Run::movement).toList(), language, out);
      return;
    }
    Wording words = new Wording(language);
    Writer html = begin(words.of("waybill.file.plan", schedule.series()), words, out);
    for (Run run : schedule.runs()) {
      writeTrips(
          schedule.situation(),
          run,
          run.movement(),
          trip -> WaybillHeading.planned(schedule, run.firstTrip() + trip - 1, planned, words),
          words,
          html);
    }
    end(schedule.trips(), schedule, words, html);
  }

  /**
   * The waybills of a running operation, and after them drafts of the trips that have none.
   *
   * @param plan null only where there are no drafts
   * @param drafts movements of the plan, or parts of them
   * @throws IllegalArgumentException with words for the user, and before anything is written, where
   *     there are too many pages
   */
  public static void write(
      List<IssuedWaybill> issued,
      @Nullable TripSchedule plan,
      List<Movement> drafts,
      OutputStream out)
      throws IOException {
    write(issued, plan, drafts, Wording.ENGLISH.language(), out);
  }

  /** As {@link #write(List, TripSchedule, List, OutputStream)}, in a language of choice. */
  public static void write(
      List<IssuedWaybill> issued,
      @Nullable TripSchedule plan,
      List<Movement> drafts,
      Language language,
      OutputStream out)
      throws IOException {
    long pages = issued.size() + drafts.stream().mapToLong(Movement::trips).sum();
    if (pages > MOST_TRIPS) {
      throw new IllegalArgumentException(
          "These are %s pages, and a file of waybills holds at most %s. Ask for those of one centre, or for one waybill."
              .formatted(pages, MOST_TRIPS));
    }
    Wording words = new Wording(language);
    Writer html = begin(title(issued, drafts, words), words, out);
    writeIssued(issued, words, html);
    if (!drafts.isEmpty()) {
      writeDrafts(requireNonNull(plan, "Drafts need their plan"), drafts, words, html);
    }
    end(pages, plan, words, html);
  }

  private static String title(List<IssuedWaybill> issued, List<Movement> drafts, Wording words) {
    if (issued.isEmpty()) {
      return words.of(drafts.isEmpty() ? "waybill.file" : "waybill.file.drafts");
    }
    return issued.size() == 1 && drafts.isEmpty()
        ? words.of("waybill.file.one", PrintFormat.escaped(issued.get(0).record().getId()))
        : words.of("waybill.file");
  }

  private static void writeIssued(List<IssuedWaybill> issued, Wording words, Writer html)
      throws IOException {
    IdentityHashMap<Situation, RecordedRoutes> routes = new IdentityHashMap<>();
    for (IssuedWaybill waybill : issued) {
      Departure record = waybill.record();
      Trip trip =
          new Trip(
              waybill.situation(),
              record.getFrom(),
              record.getTo(),
              record.getVehicle(),
              routes
                  .computeIfAbsent(waybill.situation(), then -> new RecordedRoutes(then, words))
                  .of(record),
              record.getCargoMap(),
              record.getTour().isEmpty() ? "" : DropWaybill.place(waybill, words),
              record.getDriver(),
              record.getPlate());
      html.write(
          WaybillForm.page(WaybillHeading.issued(record, waybill.timeZone(), words), trip, words));
    }
  }

  private static void writeDrafts(
      TripSchedule plan, List<Movement> drafts, Wording words, Writer html) throws IOException {
    Map<String, Run> runs = new HashMap<>();
    plan.runs().forEach(run -> runs.put(run.movement().id(), run));
    WaybillHeading heading = WaybillHeading.draft(plan, words);
    for (Movement draft : drafts) {
      Run run = requireNonNull(runs.get(draft.id()), "A draft is no movement of its plan");
      writeTrips(plan.situation(), run, draft, trip -> heading, words, html);
    }
  }

  /** The headings are by the place of a trip in this part of the run, from 1. */
  private static void writeTrips(
      Situation situation,
      Run run,
      Movement part,
      LongFunction<WaybillHeading> headings,
      Wording words,
      Writer html)
      throws IOException {
    Directions directions = Directions.of(run.route(), words);
    long written = 0;
    for (Load load : part.tripLoads()) {
      Map<String, Double> cargo = new HashMap<>();
      Item.listOf(situation, load.cargo())
          .forEach(item -> cargo.put(item.commodity().id(), item.quantity()));
      for (int i = 0; i < load.trips(); i++) {
        written++;
        String place = " · " + words.of("waybill.trip", written, part.trips());
        Trip trip =
            new Trip(
                situation,
                part.from(),
                part.to(),
                part.vehicle(),
                directions,
                cargo,
                place,
                "",
                "");
        html.write(WaybillForm.page(headings.apply(written), trip, words));
      }
    }
  }

  private static Writer begin(String title, Wording words, OutputStream out) throws IOException {
    return begin(title, List.of("waybills.css"), words, out);
  }

  /** Up to the start of the body. The title is HTML. */
  static Writer begin(String title, List<String> styleSheets, Wording words, OutputStream out)
      throws IOException {
    StringBuilder style = new StringBuilder();
    for (String name : styleSheets) {
      try (InputStream css = requireNonNull(Waybills.class.getResourceAsStream(name))) {
        style.append(new String(css.readAllBytes(), UTF_8));
      }
    }
    Writer html = new OutputStreamWriter(out, UTF_8);
    Language language = words.language();
    html.write(
        HEAD.formatted(
            PrintFormat.escaped(language.code()),
            PrintFormat.escaped(language.direction()),
            CONTENT_POLICY,
            title,
            style));
    return html;
  }

  private static void end(long pages, @Nullable TripSchedule plan, Wording words, Writer html)
      throws IOException {
    if (pages == 0) {
      html.write("<section><h1>" + words.of("waybill.none") + "</h1>\n");
      if (plan != null) {
        html.write(
            "<p>%s</p>\n<p>%s</p>\n"
                .formatted(
                    WaybillHeading.origin(plan, words), PrintFormat.escaped(plan.standIn())));
      }
      html.write("<p>" + words.of("waybill.none.why") + "</p></section>\n");
    }
    html.write("</body>\n</html>\n");
    html.flush();
  }
}
