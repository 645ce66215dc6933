package org.fairlift.exchange.messages;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.v1.Dispatch;
import org.fairlift.v1.Receipt;

/** Rows to and from any message that holds tables. Fields match by their names in JSON. */
final class RowMessages {
  private RowMessages() {}

  /** The prefix goes before each table's name in errors. */
  static void read(Message tables, String prefix, DraftRows into) {
    for (Table table :
        tables instanceof org.fairlift.v1.Report ? List.of(Table.values()) : Table.ofSituations()) {
      FieldDescriptor field = field(tables.getDescriptorForType(), table.id());
      for (int i = 0; i < tables.getRepeatedFieldCount(field); i++) {
        Place place = new Place(prefix + table.id(), i + 1, "");
        Message row = (Message) tables.getRepeatedField(field, i);
        Map<String, Object> values = values(row, place, into::note);
        if (row instanceof Receipt receipt) {
          values.put("cargo", receipt.getCargoMap());
        } else if (row instanceof Dispatch dispatch) {
          values.computeIfPresent("cargo", (name, entries) -> dispatch.getCargoMap());
        }
        into.add(table, place, values);
      }
    }
  }

  static void write(List<Row> rows, Message.Builder tables) {
    for (Row row : rows) {
      FieldDescriptor table = field(tables.getDescriptorForType(), row.table().id());
      Message.Builder message = tables.newBuilderForField(table);
      row.cells()
          .forEach(
              (column, value) -> {
                FieldDescriptor field = field(table.getMessageType(), column);
                if (message instanceof Receipt.Builder receipt && field.isMapField()) {
                  receipt.putAllCargo(row.cargo());
                  return;
                }
                if (message instanceof Dispatch.Builder dispatch && field.isMapField()) {
                  dispatch.putAllCargo(row.cargo());
                  return;
                }
                boolean whole = field.getJavaType() == FieldDescriptor.JavaType.INT;
                message.setField(field, whole ? (Object) ((Double) value).intValue() : value);
              });
      tables.addRepeatedField(table, message.build());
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
                    value instanceof Integer whole ? (Object) whole.doubleValue() : value));
    return values;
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
