package org.fairlift.services.api;

import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairlift.exchange.forms.Bundle;
import org.fairlift.exchange.spreadsheets.ReadingOptions;

/** Reads a body in any of the forms that a situation or report may take. */
public final class Uploads {
  private Uploads() {}

  /** The query holds the options of reading, and may hold the call's own parameters. */
  public static Bundle read(byte[] body, UriInfo uri, String... ownParameters) {
    if (body.length > 1 && body[0] == '-' && body[1] == '-') {
      throw Refusal.badInput(
          "Send the file as the whole body, not as a form: curl --data-binary @FILE.");
    }
    Map<String, String> options = new HashMap<>();
    uri.getQueryParameters()
        .forEach((name, values) -> options.put(name, QueryFields.single(name, values)));
    List.of(ownParameters).forEach(options::remove);
    return Bundle.ofFile("", body, ReadingOptions.of(options));
  }
}
