package org.fairlift.services.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import io.grpc.Status;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Topic;
import org.fairlift.v1.Basis;
import org.fairlift.v1.Report;
import org.fairlift.v1.SealedReport;
import org.jspecify.annotations.Nullable;

/**
 * Signs and verifies the reports that plan writes to the feed, with an HMAC. So plan can name a
 * report's sender there, and no other writer can.
 */
@Singleton
public class Seals {
  /** Of a record that holds a {@link SealedReport}. */
  public static final String CONTENT_TYPE = Envelope.PROTOBUF + "; proto=fairlift.v1.SealedReport";

  private static final String ALGORITHM = "HmacSHA256";

  private final AccessStore store;
  private volatile @Nullable SecretKeySpec key;

  Seals(AccessStore store) {
    this.store = store;
  }

  /**
   * A record for the feed. The seal leaves the basis out, as a service of format 1 checks it too.
   */
  public Envelope seal(String operation, Report report, String sender, @Nullable Basis basis) {
    ByteString body = report.toByteString();
    SealedReport.Builder sealed =
        SealedReport.newBuilder()
            .setReport(body)
            .setSender(sender)
            .setSeal(ByteString.copyFrom(mac(operation, sender, body)));
    if (basis != null) {
      sealed.setBasis(basis);
    }
    return Envelope.of(Topic.FEED, operation, sealed.build()).withContentType(CONTENT_TYPE);
  }

  /** Refuses a report that was not sealed like this, for this operation. */
  public void verify(String operation, SealedReport sealed) {
    if (!MessageDigest.isEqual(
        mac(operation, sealed.getSender(), sealed.getReport()), sealed.getSeal().toByteArray())) {
      throw new Refusal(
          Status.Code.PERMISSION_DENIED,
          "The seal is wrong. Only the plan service may name a sender.");
    }
  }

  private byte[] mac(String operation, String sender, ByteString report) {
    SecretKeySpec known = key;
    if (known == null) {
      known = new SecretKeySpec(store.sealingKey(), ALGORITHM);
      key = known;
    }
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(known);
      mac.update(
          (operation.length() + ":" + operation + sender.length() + ":" + sender).getBytes(UTF_8));
      return mac.doFinal(report.toByteArray());
    } catch (GeneralSecurityException impossible) {
      throw new IllegalStateException("Every JDK has " + ALGORITHM, impossible);
    }
  }
}
