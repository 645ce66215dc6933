package org.fairlift.exchange.messages;

import org.fairlift.exchange.notation.FormatVersion;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.SituationDraft;
import org.fairlift.model.tables.Tables;
import org.fairlift.v1.Situation;

/** Whole situations to and from protobuf. */
public final class SituationMessages {
  private SituationMessages() {}

  /** Throws {@link BadInputException} with every error. */
  public static Tables fromMessage(Situation message) {
    SituationDraft draft = new SituationDraft();
    draft.name(message.getName());
    draft.settings(
        SettingsMessages.PLACE,
        RowMessages.values(message.getSettings(), SettingsMessages.PLACE, draft.rows()::note));
    if (message.hasFormatVersion()) {
      FormatVersion.check(message.getFormatVersion(), draft.rows()::note);
    }
    RowMessages.refuseUnknownFields(message, Place.TOP, draft.rows()::note);
    RowMessages.read(message, "", draft.rows());
    return draft.validate();
  }

  public static Situation toMessage(Tables tables) {
    Situation.Builder message = Situation.newBuilder().setName(tables.name());
    if (!tables.settings().equals(Settings.DEFAULT)) {
      message.setSettings(SettingsMessages.toMessage(tables.settings()));
    }
    RowMessages.write(tables.rows(), message);
    return message.build();
  }
}
