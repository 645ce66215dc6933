package org.fairlift.services.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Multi;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.assertj.core.api.Assertions;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.junit.jupiter.api.Test;

class SubscriptionTest {
  private final List<Received> taken = new ArrayList<>();
  private final List<Long> acknowledged = new ArrayList<>();
  private final Subscription subscription =
      new Subscription(
          new PartJoiner(Topic.DRAFTS, 1 << 20, InstantSource.system()),
          new RecordsInHand(3, 1000));

  @Test
  void smallRecordsAreTakenUpToTheirNumber() {
    deliver(10, 0, 1, 2, 3, 4);
    assertThat(taken).hasSize(3);
    subscription.settle(taken.get(1));
    assertThat(taken).hasSize(4);
    assertThat(acknowledged).containsExactly(1L);
  }

  @Test
  void aRecordLargerThanTheRoomIsTakenAlone() {
    deliver(5000, 0, 1, 2);
    assertThat(taken).hasSize(1);
    subscription.settle(taken.get(0));
    assertThat(taken).hasSize(2);
  }

  @Test
  void aRecordThatARebalanceRepeatsIsNeitherHandledTwiceNorAcknowledgedEarly() {
    deliver(10, 0, 1, 0, 1);
    assertThat(taken).extracting(Received::offset).containsExactly(0L, 1L);
    assertThat(acknowledged).isEmpty();
  }

  @Test
  void aRecordIsGivenBackUnacknowledgedUnlessItHasComeAgain() {
    deliver(10, 0, 1, 0);
    assertThat(subscription.giveBack(taken.get(0))).isFalse();
    assertThat(subscription.giveBack(taken.get(1))).isTrue();
    assertThat(acknowledged).isEmpty();
  }

  private void deliver(int bytes, long... offsets) {
    List<Message<byte[]>> messages =
        LongStream.of(offsets).mapToObj(offset -> message(offset, new byte[bytes])).toList();
    subscription.open(
        Multi.createFrom().iterable(messages),
        taken::add,
        failure -> Assertions.fail("It stopped", failure));
  }

  private Message<byte[]> message(long offset, byte[] value) {
    var record = new ConsumerRecord<>(Topic.DRAFTS.id(), 0, offset, "valley", value);
    return Message.of(value)
        .addMetadata(new IncomingKafkaRecordMetadata<>(record, "drafts"))
        .withAck(() -> CompletableFuture.runAsync(() -> acknowledged.add(offset), Runnable::run));
  }
}
