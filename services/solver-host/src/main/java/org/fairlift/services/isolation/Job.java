package org.fairlift.services.isolation;

import com.google.protobuf.ByteString;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Topic;

/**
 * One Kafka record that the solver's process is to handle.
 *
 * @param id the same for a repeat of the request
 * @param search the time that it may rightly take, on top of the solver's patience
 * @param dropped whether its answer is no longer wanted
 * @param apology the event that tells plan of a fault, so that no client waits
 */
public record Job(
    Topic topic,
    String operation,
    String id,
    ByteString body,
    Duration search,
    BooleanSupplier dropped,
    Function<String, Envelope> apology) {}
