package org.fairlift.system.contracts;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.DescriptorValidationException;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import com.google.protobuf.Descriptors.GenericDescriptor;
import com.google.protobuf.Descriptors.MethodDescriptor;
import com.google.protobuf.Descriptors.ServiceDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The messages of proto/ as JSON Schema. It remembers those that one document refers to. */
public final class Schemas {
  private final Map<String, FileDescriptor> files = new TreeMap<>();
  private final Map<String, ObjectNode> used = new TreeMap<>();

  Schemas() throws IOException {
    this(Path.of("../proto/target/descriptors.binpb"));
  }

  /** Those of a set of descriptors, as protoc or buf writes it. */
  public Schemas(Path descriptors) throws IOException {
    byte[] built = Files.readAllBytes(descriptors);
    for (FileDescriptorProto file : FileDescriptorSet.parseFrom(built).getFileList()) {
      FileDescriptor[] imports =
          file.getDependencyList().stream().map(files::get).toArray(FileDescriptor[]::new);
      try {
        files.put(file.getName(), FileDescriptor.buildFrom(file, imports));
      } catch (DescriptorValidationException damaged) {
        throw new IOException(descriptors + " is damaged", damaged);
      }
    }
  }

  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  Stream<Descriptor> messages() {
    return ours().flatMap(file -> file.getMessageTypes().stream());
  }

  public Descriptor message(String name) {
    return messages().filter(message -> message.getName().equals(name)).findFirst().orElseThrow();
  }

  Stream<MethodDescriptor> calls() {
    return ours()
        .flatMap(file -> file.getServices().stream())
        .map(ServiceDescriptor::getMethods)
        .flatMap(List::stream);
  }

  /** Every message that was referred to, by name. */
  ObjectNode components() {
    return object().setAll(used);
  }

  ObjectNode reference(Descriptor message) {
    String name = message.getFullName().replace("fairlift.v1.", "");
    if (!used.containsKey(name)) {
      ObjectNode schema = object();
      used.put(name, schema);
      schema.setAll(of(message, message.getFields()));
    }
    return object().put("$ref", "#/components/schemas/" + name);
  }

  /** A message with only these of its fields. */
  ObjectNode of(Descriptor message, List<FieldDescriptor> fields) {
    ObjectNode schema = describe(object().put("type", "object"), message);
    ObjectNode properties = schema.putObject("properties");
    fields.forEach(field -> properties.set(field.getJsonName(), describe(of(field), field)));
    return schema;
  }

  ObjectNode of(FieldDescriptor field) {
    if (field.isMapField()) {
      return object()
          .put("type", "object")
          .set("additionalProperties", single(field.getMessageType().findFieldByName("value")));
    }
    return field.isRepeated()
        ? object().put("type", "array").set("items", single(field))
        : single(field);
  }

  static ObjectNode describe(ObjectNode node, GenericDescriptor part) {
    String comment = comment(part);
    return comment.isEmpty() ? node : node.put("description", comment);
  }

  static String comment(GenericDescriptor part) {
    List<Integer> path = path(part);
    return part.getFile().toProto().getSourceCodeInfo().getLocationList().stream()
        .filter(location -> location.getPathList().equals(path))
        .map(location -> location.getLeadingComments().strip().replaceAll("\\s+", " "))
        .findFirst()
        .orElse("");
  }

  /** The field numbers of descriptor.proto that lead to it. */
  private static List<Integer> path(GenericDescriptor part) {
    if (part instanceof MethodDescriptor call) {
      return List.of(6, call.getService().getIndex(), 2, call.getIndex());
    }
    if (part instanceof FieldDescriptor field) {
      return below(field.getContainingType(), 2, field.getIndex());
    }
    Descriptor message = (Descriptor) part;
    return message.getContainingType() == null
        ? List.of(4, message.getIndex())
        : below(message.getContainingType(), 3, message.getIndex());
  }

  private static List<Integer> below(Descriptor parent, int field, int index) {
    return Stream.concat(path(parent).stream(), Stream.of(field, index)).toList();
  }

  private ObjectNode single(FieldDescriptor field) {
    return switch (field.getJavaType()) {
      case STRING -> object().put("type", "string");
      case BOOLEAN -> object().put("type", "boolean");
      case INT -> typed("integer", "int32");
      case LONG -> typed("string", "int64");
      case FLOAT, DOUBLE -> typed("number", "double");
      case BYTE_STRING -> typed("string", "byte");
      case ENUM ->
          object()
              .put("type", "string")
              .putPOJO(
                  "enum",
                  field.getEnumType().getValues().stream()
                      .map(EnumValueDescriptor::getName)
                      .toList());
      case MESSAGE ->
          switch (field.getMessageType().getFullName()) {
            case "google.protobuf.Timestamp" -> typed("string", "date-time");
            case "google.protobuf.Duration" -> object().put("type", "string");
            default -> reference(field.getMessageType());
          };
    };
  }

  private static ObjectNode typed(String type, String format) {
    return object().put("type", type).put("format", format);
  }

  private Stream<FileDescriptor> ours() {
    return files.values().stream().filter(file -> file.getPackage().equals("fairlift.v1"));
  }
}
