package org.fairlift.services.plan.solves;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.tables.Tables;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.plan.fronts.ServedFront;
import org.fairlift.v1.Front;
import org.fairlift.v1.LevelResult;
import org.fairlift.v1.Solve;

/** A store in which every revision is the same: a camp needs the depot's 100 sacks of rice. */
final class MemorySolveStore implements SolveStore {
  /** A trip carries 50 sacks, and costs 2. */
  private static final String SITUATION =
      """
      {"centres": [{"id": "depot"}, {"id": "camp"}],
       "commodities": [{"id": "rice", "weightKg": 10, "volumeM3": 0.01}],
       "stock": [{"centre": "depot", "commodity": "rice", "quantity": 100}],
       "demand": [{"centre": "camp", "commodity": "rice", "quantity": 100}],
       "roads": [{"id": "r", "from": "depot", "to": "camp", "km": 50}],
       "vehicles": [{"id": "van", "mode": "road", "payloadKg": 500, "volumeM3": 9,
                     "speedKmh": 50, "handlingHours": 1}]}
      """;

  final List<Envelope> events = new ArrayList<>();
  final List<ServedFront> fronts = new ArrayList<>();

  /** By revision. */
  final NavigableMap<Long, Movement> dispatches = new TreeMap<>();

  final Map<String, List<LevelResult>> results = new HashMap<>();
  private final Map<String, Operation> operations = new HashMap<>();

  @Override
  public Optional<Operation> find(String operation) {
    return Optional.ofNullable(operations.get(operation));
  }

  @Override
  public List<Operation> withSolveUnderWay() {
    return operations.values().stream().filter(op -> op.stage() != Operation.Stage.IDLE).toList();
  }

  @Override
  public Tables situation(Solve solve) {
    return SituationJson.read(SITUATION.getBytes(UTF_8));
  }

  @Override
  public Optional<Front> front(String operation, long revision) {
    return fronts.stream()
        .map(ServedFront::front)
        .filter(front -> front.getRevision() == revision)
        .reduce((earlier, later) -> later);
  }

  @Override
  public List<Movement> departed(Solve solve, long afterRevision) {
    return List.copyOf(dispatches.subMap(afterRevision, false, solve.getRevision(), true).values());
  }

  @Override
  public List<LevelResult> results(Solve solve) {
    return List.copyOf(results.getOrDefault(solve.getId(), List.of()));
  }

  @Override
  public void commit(SolveChange change) {
    operations.put(change.operation.id(), change.operation);
    events.addAll(change.events);
    results.remove(change.endedSolve);
    if (change.result != null) {
      results
          .computeIfAbsent(change.operation.solve().getId(), id -> new ArrayList<>())
          .add(change.result);
    }
    if (change.front != null) {
      fronts.add(change.front);
    }
  }
}
