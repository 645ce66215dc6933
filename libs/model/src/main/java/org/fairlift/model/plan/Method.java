package org.fairlift.model.plan;

import java.util.Arrays;
import java.util.Optional;

/** The ways of planning transport. All obey the same rules. */
public enum Method {
  /** Uses the problem's structure. The default. */
  FAST("fast"),
  /** The paper's model H, then its model F. */
  HF("HF"),
  /** The paper's model B as one mixed-integer programme. */
  B("B");

  private final String id;

  Method(String id) {
    this.id = id;
  }

  /** The name in files, messages and commands. */
  public String id() {
    return id;
  }

  public static Optional<Method> find(String id) {
    return Arrays.stream(values()).filter(method -> method.id.equals(id)).findFirst();
  }
}
