package org.fairlift.system.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * One kill or pause.
 *
 * @param after the time since the fault before began
 * @param length how long the process stays dead or paused
 */
record Fault(String part, int replica, boolean kill, Duration after, Duration length) {
  /** Past the 10 seconds after which Kafka gives a consumer's partitions to another. */
  private static final int LONGEST_PAUSE_MILLIS = 14_000;

  private static final int LONGEST_DEATH_MILLIS = 3000;

  /** Each dozen kills and pauses every part once, in a random order. */
  static List<Fault> schedule(long seed, int count, Duration pace) {
    Random random = new Random(seed);
    List<Fault> faults = new ArrayList<>();
    while (faults.size() < count) {
      List<Fault> dozen = new ArrayList<>();
      for (String part : Cluster.PARTS) {
        for (boolean kill : new boolean[] {true, false}) {
          dozen.add(
              new Fault(
                  part,
                  random.nextInt(1000),
                  kill,
                  Duration.ofMillis(random.nextLong(2 * pace.toMillis() + 1)),
                  Duration.ofMillis(
                      random.nextInt(500, kill ? LONGEST_DEATH_MILLIS : LONGEST_PAUSE_MILLIS))));
        }
      }
      Collections.shuffle(dozen, random);
      faults.addAll(dozen);
    }
    return faults.subList(0, count);
  }

  Node target(Cluster cluster) {
    List<Node> replicas = cluster.replicasOf(part);
    return replicas.get(replica % replicas.size());
  }

  /** Returns once the process has been started again or woken. */
  void strike(Node node) {
    node.struck.lock();
    try {
      if (kill) {
        node.kill();
        Waiting.sleep(length.toMillis());
        node.start();
      } else {
        node.whilePaused(() -> Waiting.sleep(length.toMillis()));
      }
    } finally {
      node.struck.unlock();
    }
  }
}
