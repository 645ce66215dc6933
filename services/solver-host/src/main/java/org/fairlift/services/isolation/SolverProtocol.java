package org.fairlift.services.isolation;

import com.google.protobuf.ByteString;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Topic;

/** What a service and its solver process say to each other. Both run the same code. */
final class SolverProtocol {
  private SolverProtocol() {}

  /** A record to handle. One that is numbered {@link #NO_REPLY} gets no reply. */
  record Request(long number, Topic topic, String operation, ByteString body) {
    static final long NO_REPLY = 0;

    static Request read(DataInputStream in) throws IOException {
      return new Request(in.readLong(), Topic.valueOf(in.readUTF()), in.readUTF(), readBytes(in));
    }

    void write(DataOutputStream out) throws IOException {
      out.writeLong(number);
      out.writeUTF(topic.name());
      out.writeUTF(operation);
      writeBytes(body, out);
      out.flush();
    }
  }

  /**
   * What came of a request.
   *
   * @param batches to be published one after another
   * @param fault empty unless the solver threw
   */
  record Reply(long number, List<List<Envelope>> batches, String fault) {
    static Reply read(DataInputStream in) throws IOException {
      long number = in.readLong();
      List<List<Envelope>> batches = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        List<Envelope> batch = new ArrayList<>();
        for (int events = in.readInt(); events > 0; events--) {
          batch.add(readEvent(in));
        }
        batches.add(batch);
      }
      return new Reply(number, batches, readBytes(in).toStringUtf8());
    }

    void write(DataOutputStream out) throws IOException {
      out.writeLong(number);
      out.writeInt(batches.size());
      for (List<Envelope> batch : batches) {
        out.writeInt(batch.size());
        for (Envelope event : batch) {
          writeEvent(event, out);
        }
      }
      writeBytes(ByteString.copyFromUtf8(fault), out);
      out.flush();
    }
  }

  private static Envelope readEvent(DataInputStream in) throws IOException {
    return new Envelope(
        UUID.randomUUID(),
        Instant.now(),
        Topic.valueOf(in.readUTF()),
        in.readUTF(),
        in.readUTF(),
        Envelope.PROTOBUF,
        readBytes(in),
        in.readBoolean() ? in.readInt() : null);
  }

  private static void writeEvent(Envelope event, DataOutputStream out) throws IOException {
    out.writeUTF(event.topic().name());
    out.writeUTF(Objects.requireNonNullElse(event.operation(), ""));
    out.writeUTF(event.type());
    writeBytes(event.body(), out);
    Integer lane = event.lane();
    out.writeBoolean(lane != null);
    if (lane != null) {
      out.writeInt(lane);
    }
  }

  private static ByteString readBytes(DataInputStream in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return ByteString.copyFrom(bytes);
  }

  private static void writeBytes(ByteString bytes, DataOutputStream out) throws IOException {
    out.writeInt(bytes.size());
    bytes.writeTo(out);
  }
}
