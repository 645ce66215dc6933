package org.fairlift.exchange.waybills;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.exchange.languages.Language;
import org.fairlift.exchange.results.Duty;
import org.fairlift.exchange.results.TimetableResults;
import org.fairlift.model.situation.Centre;

/**
 * What people carry of a timetable. Each kind is one HTML file that needs nothing else, and prints
 * as {@link Waybills} do.
 */
public final class TimetablePapers {
  private final String title;
  private final Wording words;
  private final List<Supplier<String>> sheets;

  private TimetablePapers(TimetableResults results, String kind, List<Supplier<String>> sheets) {
    this(kind + " of timetable " + results.series(), Wording.ENGLISH, sheets);
  }

  private TimetablePapers(String title, Wording words, List<Supplier<String>> sheets) {
    this.title = title;
    this.words = words;
    this.sheets = sheets;
  }

  /** A sheet for each day on which a vehicle works. */
  public static TimetablePapers daySheets(TimetableResults results) {
    Map<String, SortedMap<Integer, List<Duty>>> byAsset = new LinkedHashMap<>();
    for (Duty duty : results.duties()) {
      var days = byAsset.computeIfAbsent(duty.asset().id(), id -> new TreeMap<>());
      for (int day : duty.workingDays().keySet()) {
        days.computeIfAbsent(day, unused -> new ArrayList<>()).add(duty);
      }
    }
    List<Supplier<String>> sheets = new ArrayList<>();
    for (var days : byAsset.values()) {
      days.forEach((day, duties) -> sheets.add(() -> DaySheet.page(results, day, duties)));
    }
    return new TimetablePapers(results, "Day sheets", sheets);
  }

  /** A sheet for each day on which one of these stores loads. */
  public static TimetablePapers loadingLists(TimetableResults results, Predicate<Centre> stores) {
    return loadingLists(results, stores, centre -> true);
  }

  /**
   * The same for a reader who may not know all centres' loads.
   *
   * @param seen cargo that is on board from another store has its destination only if that is one
   *     of these
   */
  public static TimetablePapers loadingLists(
      TimetableResults results, Predicate<Centre> stores, Predicate<Centre> seen) {
    return new TimetablePapers(
        results,
        "Loading lists",
        sheetsOf(
            results.loadings().stream().filter(loading -> stores.test(loading.store())),
            loading -> List.of(loading.store().id(), results.times().dayOf(loading.begins())),
            loadings -> CentreLists.loadingList(results, loadings, seen)));
  }

  /** A sheet for each of these centres that receives anything. */
  public static TimetablePapers arrivals(TimetableResults results, Predicate<Centre> receivers) {
    return new TimetablePapers(
        results,
        "Arrivals",
        sheetsOf(
            results.arrivals().stream().filter(delivery -> receivers.test(delivery.to())),
            delivery -> delivery.to().id(),
            deliveries -> CentreLists.arrivals(results, deliveries)));
  }

  /** A sheet for each drop and store of these senders, in the order of their loading lists. */
  public static TimetablePapers waybills(
      TimetableResults results, Predicate<Centre> senders, Instant planned) {
    return waybills(results, senders, planned, Wording.ENGLISH.language());
  }

  /** The same in a language of choice. */
  public static TimetablePapers waybills(
      TimetableResults results, Predicate<Centre> senders, Instant planned, Language language) {
    Wording words = new Wording(language);
    return new TimetablePapers(
        words.of("waybill.file.timetable", results.series()),
        words,
        results.loadings().stream()
            .filter(loading -> senders.test(loading.store()))
            .flatMap(loading -> loading.deliveries().stream())
            .<Supplier<String>>map(
                delivery -> () -> DropWaybill.page(results, delivery, planned, words))
            .toList());
  }

  public int sheets() {
    return sheets.size();
  }

  /** Why they cannot be written, if they cannot. */
  public Optional<String> obstacle() {
    return sheets.size() <= Waybills.MOST_TRIPS
        ? Optional.empty()
        : Optional.of(
            "these are %s pages, and a file holds at most %s"
                .formatted(sheets.size(), Waybills.MOST_TRIPS));
  }

  /** Leaves the stream open. */
  public void write(OutputStream out) throws IOException {
    Writer html = Waybills.begin(title, List.of("waybills.css", "lists.css"), words, out);
    for (Supplier<String> sheet : sheets) {
      html.write(sheet.get());
    }
    if (sheets.isEmpty()) {
      html.write("<section><h1>" + title + "</h1>\n<p>There is nothing to print.</p></section>\n");
    }
    html.write("</body>\n</html>\n");
    html.flush();
  }

  private static <T> List<Supplier<String>> sheetsOf(
      Stream<T> rows, Function<T, Object> sheetOf, Function<List<T>, String> page) {
    return rows
        .collect(Collectors.groupingBy(sheetOf, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .<Supplier<String>>map(group -> () -> page.apply(group))
        .toList();
  }
}
