package org.fairlift.services.plan.letters;

import io.grpc.Status;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.messaging.KafkaRecord;
import org.fairlift.services.messaging.Resender;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.plan.solves.Replanning;
import org.fairlift.services.storage.Database;
import org.fairlift.services.storage.Overtaken;
import org.fairlift.v1.DeadLetter;
import org.fairlift.v1.ListDeadLettersRequest;
import org.fairlift.v1.ListDeadLettersResponse;
import org.fairlift.v1.ResendDeadLetterRequest;
import org.fairlift.v1.ResendDeadLetterResponse;

/** Lists dead letters and sends them again, whether asked over gRPC or HTTP. */
@Singleton
class DeadLetterManager {
  private static final int USUAL_PAGE = 100;
  private static final int LARGEST_PAGE = 1000;
  private static final Set<Topic> WORK =
      Set.of(
          Topic.SOLVES,
          Topic.DRAFTS,
          Topic.IMPROVEMENTS,
          Topic.RESULTS,
          Topic.TIMETABLE_TASKS,
          Topic.TIMETABLE_RESULTS);

  private final DeadLetterTopic topic;
  private final Database database;
  private final Replanning replanning;
  private final Resender resender;

  DeadLetterManager(
      DeadLetterTopic topic, Database database, Replanning replanning, Resender resender) {
    this.resender = resender;
    this.topic = topic;
    this.database = database;
    this.replanning = replanning;
  }

  ListDeadLettersResponse list(ListDeadLettersRequest request) {
    int asked = request.getPageSize();
    if (asked < 0) {
      throw Refusal.badField(
          "pageSize", "pageSize is %d; give 1 to %d.".formatted(asked, LARGEST_PAGE));
    }
    int size = asked == 0 ? USUAL_PAGE : Math.min(asked, LARGEST_PAGE);
    String token = request.getPageToken();
    Set<String> resentKeys =
        Set.copyOf(database.select(String.class, "select id from ResentLetterRow"));
    ListDeadLettersResponse.Builder page = ListDeadLettersResponse.newBuilder();
    topic.read(
        token.isEmpty() ? DeadLetterPosition.FIRST : DeadLetterPosition.of("pageToken", token),
        letter -> {
          boolean resent = resentKeys.contains(letter.resentKey());
          if (resent && !request.getAll()) {
            return true;
          } else if (page.getLettersCount() == size) {
            page.setNextPageToken(letter.position().id());
            return false;
          }
          page.addLetters(letter.describe(resent));
          return true;
        });
    return page.build();
  }

  ResendDeadLetterResponse resend(ResendDeadLetterRequest request) {
    DeadLetterRecord letter = find(DeadLetterPosition.of("id", request.getId()));
    Topic origin =
        letter
            .origin()
            .orElseThrow(
                () ->
                    new Refusal(
                        Status.Code.FAILED_PRECONDITION,
                        "Dead letter %s names no topic of Fairlift's to go back to."
                            .formatted(request.getId())));
    DeadLetter described = letter.describe(true);
    boolean planning = WORK.contains(origin) && replanning.planAgain(described.getOperation());
    if (!planning) {
      KafkaRecord whole =
          topic
              .whole(letter)
              .orElseThrow(
                  () ->
                      new Refusal(
                          Status.Code.FAILED_PRECONDITION,
                          "Dead letter %s lacks some of its parts. Look for a later letter of the same record."
                              .formatted(request.getId())));
      resender.resend(origin, DeadLetterRecord.original(whole));
    }
    try {
      database.transact(session -> session.persist(new ResentLetterRow(letter.resentKey())));
    } catch (Overtaken markedAlready) {
      // It may be sent any number of times.
    }
    return ResendDeadLetterResponse.newBuilder().setLetter(described).setPlanning(planning).build();
  }

  private DeadLetterRecord find(DeadLetterPosition position) {
    List<DeadLetterRecord> found = new ArrayList<>();
    topic.read(
        position,
        letter -> {
          found.add(letter);
          return false;
        });
    return found.stream()
        .filter(letter -> letter.position().equals(position))
        .findFirst()
        .orElseThrow(
            () -> Refusal.notFound("There is no dead letter %s.".formatted(position.id())));
  }
}
