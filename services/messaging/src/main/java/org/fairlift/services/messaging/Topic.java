package org.fairlift.services.messaging;

import java.util.Map;
import org.apache.kafka.common.config.TopicConfig;

/** The Kafka topics. Records are keyed by operation. */
public enum Topic {
  FEED("fairlift.feed"),
  FEED_REFUSED("fairlift.feed.refused"),
  FEED_NOTICES("fairlift.feed.notices"),
  UPDATES("fairlift.updates"),
  GAPS("fairlift.gaps", Retention.A_DAY),
  SOLVES("fairlift.solves", Retention.A_DAY),
  DRAFTS("fairlift.drafts", Retention.A_DAY),
  IMPROVEMENTS("fairlift.improvements", Retention.A_DAY),
  RESULTS("fairlift.results", Retention.A_DAY),
  ENDINGS("fairlift.endings", Retention.A_DAY),
  INQUIRIES("fairlift.inquiries", Retention.AN_HOUR),
  ANSWERS("fairlift.answers", Retention.AN_HOUR),
  DEAD_LETTERS("fairlift.dead-letters"),
  TIMETABLE_TASKS("fairlift.timetable-tasks", Retention.A_DAY),
  TIMETABLE_RESULTS("fairlift.timetable-results", Retention.A_DAY);

  /**
   * Work that is lost is asked for again, so it need not be kept. Reports must outlast an outage.
   */
  private enum Retention {
    AN_HOUR(
        Map.of(
            TopicConfig.RETENTION_MS_CONFIG, "3600000", TopicConfig.SEGMENT_MS_CONFIG, "900000")),
    A_DAY(
        Map.of(
            TopicConfig.RETENTION_MS_CONFIG, "86400000",
            TopicConfig.SEGMENT_MS_CONFIG, "21600000")),
    NINETY_DAYS(Map.of(TopicConfig.RETENTION_MS_CONFIG, "7776000000"));

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    private final Map<String, String> settings;

    Retention(Map<String, String> settings) {
      this.settings = settings;
    }
  }

  private final String id;
  private final Retention retention;

  Topic(String id) {
    this(id, Retention.NINETY_DAYS);
  }

  Topic(String id, Retention retention) {
    this.id = id;
    this.retention = retention;
  }

  /** The name in Kafka. */
  public String id() {
    return id;
  }

  /** Those programs may know no parts, so a record is split only where the topic demands it. */
  boolean isReadByOtherPrograms() {
    return this == FEED_REFUSED || this == FEED_NOTICES || this == DEAD_LETTERS;
  }

  /** Each replica reads all of it at every start, and would write the same dead letters again. */
  boolean isReadByEveryReplica() {
    return this == ENDINGS || this == ANSWERS;
  }

  Map<String, String> retention() {
    return retention.settings;
  }
}
