package org.fairlift.services.plan.fronts;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.fairlift.services.storage.Stored;
import org.fairlift.v1.Front;
import org.fairlift.v1.FrontSummary;

/** The last front of one revision. */
@Entity
@Table(schema = "plan", name = "front")
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // Filled by Hibernate, and read by queries.
public class FrontRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  private String operation;
  private long revision;
  private long sequence;
  private byte[] summary;
  private byte[] body;

  /** For Hibernate. */
  protected FrontRow() {}

  FrontRow(String operation, ServedFront served) {
    this.operation = operation;
    this.revision = served.summary().getRevision();
    this.sequence = served.summary().getSequence();
    this.summary = served.summary().toByteArray();
    this.body = served.front().toByteArray();
  }

  ServedFront served() {
    return new ServedFront(
        Stored.read(Front.parser(), body), Stored.read(FrontSummary.parser(), summary));
  }
}
