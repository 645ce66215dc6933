package org.fairlift.exchange.messages;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.Timestamp;
import com.google.protobuf.util.Timestamps;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.v1.Dispatch;
import org.fairlift.v1.Receipt;
import org.fairlift.v1.Waybill;

/** Rows to and from any message that holds tables. Fields match by their names in JSON. */
final class RowMessages {
  private RowMessages() {}

  /** The prefix goes before each table's name in errors. */
  static void read(Message tables, String prefix, DraftRows into) {
    forEachRow(
        tables,
        prefix,
        (table, place, row) -> into.add(table, place, cells(row, values(row, place, into::note))));
  }

  /** The rows of a message that was accepted before, whatever today's rules would say of them. */
  static List<DraftRows.Entry> accepted(Message tables) {
    List<DraftRows.Entry> rows = new ArrayList<>();
    forEachRow(
        tables,
        "",
        (table, place, row) ->
            rows.add(
                new DraftRows.Entry(
                    place,
                    new Row(table, cells(row, values(row, place, unknown -> {}))),
                    Set.of())));
    return rows;
  }

  private interface RowReader {
    void read(Table table, Place place, Message row);
  }

  private static void forEachRow(Message tables, String prefix, RowReader reader) {
    for (Table table :
        tables instanceof org.fairlift.v1.Report ? List.of(Table.values()) : Table.ofSituations()) {
      FieldDescriptor field = field(tables.getDescriptorForType(), table.id());
      for (int i = 0; i < tables.getRepeatedFieldCount(field); i++) {
        reader.read(
            table,
            new Place(prefix + table.id(), i + 1, ""),
            (Message) tables.getRepeatedField(field, i));
      }
    }
  }

  /** An empty map is not among a message's fields, but a receipt of nothing has a cargo. */
  private static Map<String, Object> cells(Message row, Map<String, Object> values) {
    if (row instanceof Receipt receipt) {
      values.remove("sameCargo");
      if (!receipt.getSameCargo() || receipt.getCargoCount() > 0) {
        values.put("cargo", receipt.getCargoMap());
      }
    } else if (row instanceof Dispatch dispatch) {
      values.computeIfPresent("cargo", (name, entries) -> dispatch.getCargoMap());
    } else if (row instanceof Waybill waybill) {
      values.put("cargo", waybill.getCargoMap());
    }
    return values;
  }

  static void write(List<Row> rows, Message.Builder tables) {
    for (Row row : rows) {
      FieldDescriptor table = field(tables.getDescriptorForType(), row.table().id());
      Message.Builder message = tables.newBuilderForField(table);
      row.cells()
          .forEach(
              (column, value) -> write(row, field(table.getMessageType(), column), value, message));
      if (message instanceof Receipt.Builder receipt && !row.has("cargo")) {
        receipt.setSameCargo(true);
      }
      tables.addRepeatedField(table, message.build());
    }
  }

  private static void write(Row row, FieldDescriptor field, Object value, Message.Builder message) {
    if (value instanceof Instant time) {
      message.setField(field, Times.toMessage(time));
    } else if (!field.isMapField()) {
      boolean whole = field.getJavaType() == FieldDescriptor.JavaType.INT;
      message.setField(field, whole ? (Object) ((Double) value).intValue() : value);
    } else if (message instanceof Receipt.Builder receipt) {
      receipt.putAllCargo(row.cargo());
    } else if (message instanceof Waybill.Builder waybill) {
      waybill.putAllCargo(row.cargo());
    } else {
      ((Dispatch.Builder) message).putAllCargo(row.cargo());
    }
  }

  /** The fields that are set, by name. */
  static Map<String, Object> values(Message message, Place place, Consumer<Problem> problems) {
    refuseUnknownFields(message, place, problems);
    Map<String, Object> values = new LinkedHashMap<>();
    message
        .getAllFields()
        .forEach(
            (field, value) ->
                values.put(
                    field.getJsonName(),
                    value instanceof Integer whole
                        ? (Object) whole.doubleValue()
                        : value instanceof Timestamp time ? time(time) : value));
    return values;
  }

  /** An {@link Instant}, or where it is none, text that shows it. */
  static Object time(Timestamp time) {
    return Timestamps.isValid(time)
        ? Times.fromMessage(time)
        : time.getSeconds() + " s and " + time.getNanos() + " ns";
  }

  /** What a newer sender says must not be passed over in silence. */
  static void refuseUnknownFields(Message message, Place place, Consumer<Problem> problems) {
    for (int number : message.getUnknownFields().asMap().keySet()) {
      problems.accept(Problem.of(place, "field " + number, "is unknown, or has the wrong type"));
    }
  }

  private static FieldDescriptor field(Descriptor type, String jsonName) {
    for (FieldDescriptor field : type.getFields()) {
      if (field.getJsonName().equals(jsonName)) {
        return field;
      }
    }
    throw new IllegalStateException(type.getName() + " has no field " + jsonName);
  }
}
