package org.fairlift.services.storage;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;

/** Parses the Protobuf messages that database columns hold. */
public final class Stored {
  private Stored() {}

  public static <T> T read(Parser<T> parser, byte[] column) {
    try {
      return parser.parseFrom(column);
    } catch (InvalidProtocolBufferException damaged) {
      throw new IllegalStateException("The database holds a damaged message", damaged);
    }
  }
}
