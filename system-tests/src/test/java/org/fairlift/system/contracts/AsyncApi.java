package org.fairlift.system.contracts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.Descriptors.Descriptor;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Topic;

/** Describes each topic by the message whose comment begins by naming it. */
final class AsyncApi {
  private final Schemas schemas;

  AsyncApi(Schemas schemas) {
    this.schemas = schemas;
  }

  ObjectNode document() throws IOException {
    ObjectNode document = Schemas.object().put("asyncapi", "3.0.0");
    document
        .putObject("info")
        .put("title", "Fairlift")
        .put("version", "v1")
        .put(
            "description",
            "The Kafka topics. Only the feed, its refusals and its notices are for other programs. A payload is the protobuf message of that name in proto/; the schemas show its JSON mapping.");
    ObjectNode channels = document.putObject("channels");
    ObjectNode operations = document.putObject("operations");
    for (Topic topic : Topic.values()) {
      ObjectNode channel = channels.putObject(topic.id()).put("address", topic.id());
      describe(topic, channel, channel.putObject("messages"));
      operation(operations, "Fairlift", "send", topic.id());
    }
    for (Subscription reader : Subscription.all()) {
      ObjectNode operation = operation(operations, reader.service(), "receive", reader.topic());
      if (reader.isShared()) {
        operation
            .withObject("/bindings/kafka/groupId")
            .put("type", "string")
            .put("const", reader.group());
      } else {
        operation.put("description", "Every replica reads every record.");
      }
    }
    ObjectNode components = document.putObject("components");
    ObjectNode event = components.putObject("messageTraits").putObject("event");
    event
        .withObject("/bindings/kafka/key")
        .put("type", "string")
        .put("description", "The operation.");
    ObjectNode headers =
        event
            .putObject("headers")
            .put("type", "object")
            .put("description", "CloudEvents, in binary mode. A feed need not send them.")
            .putObject("properties");
    Stream.of("content-type", "ce_specversion", "ce_id", "ce_source", "ce_type", "ce_time")
        .forEach(name -> headers.putObject(name).put("type", "string"));
    components.set("schemas", schemas.components());
    return document;
  }

  private void describe(Topic topic, ObjectNode channel, ObjectNode messages) {
    if (topic == Topic.DEAD_LETTERS) {
      channel.put(
          "description",
          "A record that could not be handled, as it came, with the reason in its headers.");
      messages.putObject("record").put("contentType", "application/octet-stream");
      return;
    }
    Descriptor payload = topic == Topic.FEED ? schemas.message("Report") : payloadOf(topic);
    Schemas.describe(channel, payload);
    message(messages.putObject("protobuf"), payload, Envelope.PROTOBUF);
    if (topic == Topic.FEED || topic == Topic.FEED_REFUSED || topic == Topic.FEED_NOTICES) {
      message(messages.putObject("json"), payload, Envelope.JSON);
    }
    if (topic == Topic.FEED) {
      message(messages.putObject("sealed"), schemas.message("SealedReport"), Envelope.PROTOBUF);
    }
  }

  private Descriptor payloadOf(Topic topic) {
    return schemas
        .messages()
        .filter(
            message ->
                Schemas.comment(message)
                    .matches("[^:]*" + Pattern.quote(topic.id()) + "( [^:]*)?:.*"))
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("No message's comment begins \"Topic " + topic.id() + ":\""));
  }

  private void message(ObjectNode message, Descriptor payload, String type) {
    message
        .put("name", payload.getFullName())
        .put("contentType", type)
        .set("payload", schemas.reference(payload));
    message.putArray("traits").addObject().put("$ref", "#/components/messageTraits/event");
  }

  private static ObjectNode operation(
      ObjectNode operations, String who, String action, String topic) {
    ObjectNode operation =
        operations
            .putObject("%s-%ss-%s".formatted(who.toLowerCase(Locale.ROOT), action, topic))
            .put("action", action);
    operation.putObject("channel").put("$ref", "#/channels/" + topic);
    return operation;
  }
}
