package org.fairlift.services.access;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a caller may do. Each role may do all that those before it may. */
public enum Role {
  READ,
  REPORT,
  COORDINATE,
  ADMIN;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Role> find(String id) {
    return Arrays.stream(values()).filter(role -> role.id().equals(id)).findFirst();
  }

  boolean includes(Role other) {
    return compareTo(other) >= 0;
  }
}
