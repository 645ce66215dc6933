package org.fairlift.services.messaging;

import io.opentelemetry.api.GlobalOpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.context.propagation.TextMapGetter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Carries a trace through the outbox and Kafka, as a W3C {@code traceparent}. Empty text is none.
 */
public final class Traces {
  static final String HEADER = "traceparent";

  private static final TextMapGetter<String> ONLY_HEADER =
      new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String parent) {
          return List.of(HEADER);
        }

        @Override
        public @Nullable String get(@Nullable String parent, String key) {
          return key.equals(HEADER) ? parent : null;
        }
      };

  private Traces() {}

  /** Of the work that this thread is doing. */
  public static String current() {
    Map<String, String> headers = new HashMap<>();
    W3CTraceContextPropagator.getInstance()
        .inject(Context.current(), headers, (into, key, value) -> headers.put(key, value));
    return headers.getOrDefault(HEADER, "");
  }

  /** Does the work on a record as a span of the trace that the record belongs to. */
  public static void during(Topic topic, Delivery record, Runnable work) {
    Span span =
        GlobalOpenTelemetry.getTracer("fairlift")
            .spanBuilder("process " + topic.id())
            .setSpanKind(SpanKind.CONSUMER)
            .setParent(
                W3CTraceContextPropagator.getInstance()
                    .extract(Context.root(), record.trace(), ONLY_HEADER))
            .setAttribute("messaging.system", "kafka")
            .setAttribute("messaging.destination.name", topic.id())
            .setAttribute("fairlift.operation", String.valueOf(record.key()))
            .startSpan();
    try (Scope unused = span.makeCurrent()) {
      work.run();
    } catch (RuntimeException | Error failure) {
      span.recordException(failure).setStatus(StatusCode.ERROR);
      throw failure;
    } finally {
      span.end();
    }
  }
}
