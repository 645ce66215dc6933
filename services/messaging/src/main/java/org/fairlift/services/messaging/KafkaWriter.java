package org.fairlift.services.messaging;

import com.google.protobuf.ByteString;
import io.micrometer.core.instrument.Metrics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.errors.InvalidTimestampException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Writes records of any size, in order. One that is too large goes in {@link Part}s. One that Kafka
 * refuses for what it holds becomes a dead letter, so that it stops no other.
 */
final class KafkaWriter {
  /** Longer than the producer goes on trying, so that its own failure is the one reported. */
  static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

  private static final Logger LOG = Logger.getLogger(KafkaWriter.class);
  private static final int LONGEST_REASON = 2000;
  private static final int LONGEST_CUT_KEY = 200;

  /** Without a partition, the key chooses one. */
  record Outgoing(Topic topic, @Nullable Integer partition, KafkaRecord record) {}

  private final Function<Outgoing, CompletableFuture<Void>> producer;
  private final ToIntFunction<Topic> largestRecord;
  private final ToIntFunction<Topic> partitions;
  private final KafkaHealth health;

  KafkaWriter(
      Function<Outgoing, CompletableFuture<Void>> producer,
      ToIntFunction<Topic> largestRecord,
      ToIntFunction<Topic> partitions,
      KafkaHealth health) {
    this.producer = producer;
    this.largestRecord = largestRecord;
    this.partitions = partitions;
    this.health = health;
  }

  /** Returns once each is stored, in its topic or as a dead letter. */
  void write(List<Outgoing> records) {
    List<Optional<Throwable>> refusals = store(records);
    for (int i = 0; i < records.size(); i++) {
      Outgoing sent = records.get(i);
      refusals
          .get(i)
          .ifPresent(
              refusal -> {
                LOG.warnf(
                    refusal,
                    "%s: Kafka refuses a record, which goes to %s",
                    sent.topic().id(),
                    Topic.DEAD_LETTERS.id());
                setAside(sent.topic(), sent.record(), refusal);
              });
    }
  }

  /** Writes a dead letter. It loses its own headers and most of its key only where it must. */
  void setAside(Topic origin, KafkaRecord record, Throwable failure) {
    if (storeLetter(origin, record, failure).isPresent()) {
      String key = record.key();
      ByteString value = record.value();
      KafkaRecord bare =
          new KafkaRecord(key == null ? null : cut(key, LONGEST_CUT_KEY), List.of(), value);
      Optional<Throwable> refusal = storeLetter(origin, bare, failure);
      if (refusal.isPresent()) {
        health.failed(writing(origin), KafkaHealth.kindOf(refusal.get()));
        throw new Unavailable("Kafka did not store a dead letter", refusal.get());
      }
    }
    health.succeeded(writing(origin));
    Metrics.counter("fairlift.dead.letters", "topic", origin.id()).increment();
  }

  private Optional<Throwable> storeLetter(Topic origin, KafkaRecord record, Throwable failure) {
    KafkaRecord letter =
        record
            .withoutHeaders(Part.HEADER::equalsIgnoreCase)
            .withHeader("dead-letter-topic", origin.id())
            .withHeader("dead-letter-exception-class-name", failure.getClass().getName())
            .withHeader("dead-letter-reason", reason(failure));
    Throwable cause = failure.getCause();
    if (cause != null) {
      letter =
          letter
              .withHeader("dead-letter-cause-class-name", cause.getClass().getName())
              .withHeader("dead-letter-cause", reason(cause));
    }
    return store(List.of(new Outgoing(Topic.DEAD_LETTERS, null, letter))).get(0);
  }

  /** For each record, why Kafka will never take it, or empty once it is stored. */
  private List<Optional<Throwable>> store(List<Outgoing> records) {
    List<Topic> topics = records.stream().map(Outgoing::topic).distinct().toList();
    topics.forEach(topic -> health.waiting(writing(topic)));
    try {
      List<CompletableFuture<Void>> answers = records.stream().map(this::send).toList();
      List<Optional<Throwable>> refusals = new ArrayList<>();
      List<Topic> refusing = new ArrayList<>();
      for (int i = 0; i < records.size(); i++) {
        refusals.add(await(answers.get(i)));
        if (refusals.get(i).isPresent()) {
          refusing.add(records.get(i).topic());
        }
      }
      for (Topic topic : topics) {
        if (refusing.contains(topic)) {
          health.failed(writing(topic), "a record is refused");
        } else {
          health.succeeded(writing(topic));
        }
      }
      return refusals;
    } catch (RuntimeException failure) {
      topics.forEach(topic -> health.failed(writing(topic), KafkaHealth.kindOf(failure)));
      throw failure;
    }
  }

  private CompletableFuture<Void> send(Outgoing whole) {
    Topic topic = whole.topic();
    List<KafkaRecord> parts = Part.split(whole.record(), largestRecord.applyAsInt(topic));
    if (parts.size() == 1) {
      return producer.apply(whole);
    }
    Integer partition =
        whole.partition() == null && whole.record().key() == null
            ? Integer.valueOf(ThreadLocalRandom.current().nextInt(partitions.applyAsInt(topic)))
            : whole.partition();
    CompletableFuture<Void> first = producer.apply(new Outgoing(topic, partition, parts.get(0)));
    // The joiner relies on this: not even a retry puts the first part behind another.
    if (await(first).isPresent()) {
      return first;
    }
    CompletableFuture<Void> rest =
        CompletableFuture.allOf(
            parts.stream()
                .skip(1)
                .map(part -> producer.apply(new Outgoing(topic, partition, part)))
                .toArray(CompletableFuture[]::new));
    // So that only one large record at a time is copied for the producer.
    var unused = await(rest);
    return rest;
  }

  private static Optional<Throwable> await(CompletableFuture<Void> stored) {
    try {
      stored.get(LONGEST_WAIT.toMinutes(), TimeUnit.MINUTES);
      return Optional.empty();
    } catch (TimeoutException silence) {
      throw new Unavailable(
          "Kafka did not store an event within %d minutes".formatted(LONGEST_WAIT.toMinutes()),
          silence);
    } catch (ExecutionException failure) {
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause instanceof RecordTooLargeException
            || cause instanceof RecordBatchTooLargeException
            || cause instanceof InvalidRecordException
            || cause instanceof InvalidTimestampException) {
          return Optional.of(cause);
        }
      }
      throw new Unavailable("Kafka did not store an event", failure);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The service is stopping", stopping);
    }
  }

  private static String writing(Topic topic) {
    return "write " + topic.id();
  }

  private static String reason(Throwable failure) {
    return cut(
        Objects.requireNonNullElse(failure.getMessage(), failure.toString()), LONGEST_REASON);
  }

  private static String cut(String text, int longest) {
    return text.substring(0, Math.min(text.length(), longest));
  }
}
