package org.fairlift.services.plan.solves;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.fairlift.v1.LevelResult;

/** A checked result of a solve under way. */
@Entity
@Table(schema = "plan", name = "level_result")
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // Filled by Hibernate, and read by queries.
public class LevelResultRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  private String solveId;
  private byte[] body;

  /** For Hibernate. */
  protected LevelResultRow() {}

  LevelResultRow(String solveId, LevelResult result) {
    this.solveId = solveId;
    this.body = result.toByteArray();
  }
}
