package org.fairlift.services.plan.letters;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The mark on a dead letter that has been sent again. */
@Entity
@Table(schema = "plan", name = "resent_letter")
@SuppressWarnings("UnusedVariable") // Read by queries.
public class ResentLetterRow {
  @Id private String id;

  /** For Hibernate. */
  protected ResentLetterRow() {
    this("");
  }

  ResentLetterRow(String id) {
    this.id = id;
  }
}
