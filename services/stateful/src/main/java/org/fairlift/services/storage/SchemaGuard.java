package org.fairlift.services.storage;

import java.sql.SQLException;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;

/**
 * Keeps a service from starting on a newer schema. Flyway would advise a repair, which does harm.
 */
public class SchemaGuard extends BaseCallback {
  @Override
  public boolean supports(Event event, Context context) {
    return event == Event.BEFORE_VALIDATE;
  }

  @Override
  public void handle(Event event, Context context) {
    for (String schema : context.getConfiguration().getSchemas()) {
      try {
        Migrations.objection(schema, Migrations.applied(context.getConnection(), schema))
            .ifPresent(
                objection -> {
                  throw new FlywayException(objection);
                });
      } catch (SQLException failure) {
        throw new FlywayException("Cannot read the version of the schema " + schema, failure);
      }
    }
  }
}
