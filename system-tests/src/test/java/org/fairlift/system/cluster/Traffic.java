package org.fairlift.system.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The senders and watchers of a run, each on a thread of its own. */
final class Traffic implements AutoCloseable {
  private final Producer<String, byte[]> kafka;
  private final List<Thread> senders = new ArrayList<>();
  private final List<Thread> watchers = new ArrayList<>();
  private volatile boolean sending = true;

  Traffic(long seed, List<ClientRecord> operations, Cluster cluster, Callers callers) {
    kafka =
        new KafkaProducer<>(
            Map.of("bootstrap.servers", cluster.kafka()),
            new StringSerializer(),
            new ByteArraySerializer());
    Random seeds = new Random(seed);
    for (ClientRecord clients : operations) {
      Function<String, Sender> named = name -> new Sender(name, seeds.nextLong(), clients, callers);
      send(clients, 400, named.apply("ana")::call);
      send(clients, 400, named.apply("ben")::call);
      Sender feed = named.apply("feed");
      send(clients, 700, () -> feed.feed(kafka));
      send(clients, 1500, named.apply("desk")::dispatch);
      Watcher watcher = new Watcher(clients, callers);
      watchers.add(repeat(clients, 300, () -> true, watcher::watch));
      watchers.add(repeat(clients, 300, () -> true, watcher::look));
    }
  }

  /** Waits so long for the calls under way. False if some have had no answer. */
  boolean stopSending(Duration longest) {
    sending = false;
    return Waiting.within(longest, () -> senders.stream().noneMatch(Thread::isAlive));
  }

  @Override
  public void close() {
    senders.forEach(Thread::interrupt);
    watchers.forEach(Thread::interrupt);
    kafka.close(Duration.ZERO);
  }

  private void send(ClientRecord clients, long pauseMillis, Runnable step) {
    senders.add(repeat(clients, pauseMillis, () -> sending, step));
  }

  private static Thread repeat(
      ClientRecord clients, long pauseMillis, BooleanSupplier goOn, Runnable step) {
    Thread thread =
        new Thread(
            () -> {
              try {
                while (goOn.getAsBoolean()) {
                  attempt(clients, step);
                  Waiting.sleep(pauseMillis);
                }
              } catch (CancellationException stopped) {
                // The run is over.
              }
            });
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static void attempt(ClientRecord clients, Runnable step) {
    try {
      step.run();
    } catch (RuntimeException refusal) {
      if (!Thread.currentThread().isInterrupted()) {
        clients.breach(Check.CLEAN, refusal.toString());
      }
    }
  }
}
