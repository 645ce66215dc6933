package org.fairlift.services.ingestion;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairlift.services.storage.JournalRow;

/** This service's journal. */
@Entity
@Table(schema = "ingestion", name = "journal")
public class IngestionJournalRow extends JournalRow {}
