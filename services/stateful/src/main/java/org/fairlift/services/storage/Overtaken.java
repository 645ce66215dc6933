package org.fairlift.services.storage;

/**
 * A conflict between writers: another replica changed an operation between our reading and our
 * writing. Nothing was stored.
 */
public final class Overtaken extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Overtaken(Throwable cause) {
    super("Another replica changed the operation first", cause);
  }
}
