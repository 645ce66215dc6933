package org.fairlift.cli.operation;

import static org.fairlift.cli.terminal.Figures.count;

import java.nio.file.Path;
import java.util.Locale;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.client.Connection;
import org.fairlift.cli.files.Destinations;
import org.fairlift.cli.files.Outputs;
import org.fairlift.model.tables.PlainText;
import org.fairlift.v1.GetWaybillsRequest;
import org.fairlift.v1.GetWaybillsResponse;
import org.jspecify.annotations.Nullable;

/** Where the pages to print are written. */
record WaybillFile(Path file) {
  /** Refuses a place that cannot take them, so make it before anything is issued. */
  static WaybillFile claim(String option, Path file) {
    new Destinations().claimFile(option, file);
    if (!file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
      throw Outputs.cannotWrite(file, "give FILE.html, which a browser prints or saves as a PDF");
    }
    return new WaybillFile(file);
  }

  /** The same for the option {@code --waybills}, which {@code --lang} needs. Null without it. */
  static @Nullable WaybillFile claimIfGiven(@Nullable Path file, String lang) {
    if (file == null && !lang.isEmpty()) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT, "--lang is the language of the pages, so it needs --waybills.");
    }
    return file == null ? null : claim("--waybills", file);
  }

  /**
   * Has the server refuse a language that it lacks, so call it before anything is issued.
   *
   * @param few asks for few pages or none, which are thrown away
   */
  static void requireLanguage(GetWaybillsRequest.Builder few, Connection connection) {
    if (!few.getLang().isEmpty()) {
      connection.operations().getWaybills(few.build());
    }
  }

  /** Writes them whole or not at all, and says what they are. */
  String write(GetWaybillsResponse pages) {
    Outputs.write(file, pages.getHtml());
    return PlainText.line(
            "Wrote %s and %s to %s"
                .formatted(
                    count(pages.getWaybills(), "waybill"), count(pages.getDrafts(), "draft"), file))
        + "\n"
        + (pages.getDrafts() == 0
            ? ""
            : "A draft is not for travel. `fairlift issue` gives its trip a waybill.\n");
  }
}
