package org.fairlift.services.ingestion;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairlift.services.storage.OutboxRow;

/** This service's outbox. */
@Entity
@Table(schema = "ingestion", name = "outbox")
public class IngestionOutboxRow extends OutboxRow {}
