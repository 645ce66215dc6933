package org.fairlift.services.plan.solves;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairlift.services.storage.JournalRow;

/** This service's journal. */
@Entity
@Table(schema = "plan", name = "journal")
public class PlanJournalRow extends JournalRow {}
