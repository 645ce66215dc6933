package org.fairlift.services.plan.solves;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairlift.services.storage.OutboxRow;

/** This service's outbox. */
@Entity
@Table(schema = "plan", name = "outbox")
public class PlanOutboxRow extends OutboxRow {}
