package org.fairlift.services.plan.advice;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.fairlift.exchange.messages.AdviceMessages;
import org.fairlift.exchange.messages.DiffMessages;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.advice.Diagnosis;
import org.fairlift.model.advice.Explanation;
import org.fairlift.model.advice.Focus;
import org.fairlift.model.advice.Remedies;
import org.fairlift.model.advice.Remedy;
import org.fairlift.model.advice.Supposition;
import org.fairlift.model.advice.Sweep;
import org.fairlift.model.advice.Sweeps;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.FrontDiff;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.NoPlanException;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Report;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.fairlift.services.access.Caller;
import org.fairlift.services.access.Role;
import org.fairlift.services.api.Ids;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.plan.fronts.FrontArchive;
import org.fairlift.services.plan.fronts.ServedFront;
import org.fairlift.services.plan.solves.Situations;
import org.fairlift.v1.Inquiry;
import org.fairlift.v1.SweepRequest;
import org.fairlift.v1.SweepResponse;
import org.fairlift.v1.WhatIfResponse;
import org.fairlift.v1.WhyRequest;
import org.fairlift.v1.WhyResponse;

/** Answers questions, whether they come over gRPC or HTTP. Every method blocks. */
@Singleton
class AdviceQueries {
  private static final int DIAGNOSES_IN_MEMORY = 16;
  private static final int REMEDIES_IN_MEMORY = 1024;

  private record FrontId(String operation, long sequence) {}

  private record Question(FrontId front, Focus focus) {}

  private final Situations situations;
  private final FrontArchive fronts;
  private final InquiryClient inquiries;
  private final Cache<FrontId, Diagnosis> diagnoses =
      Caffeine.newBuilder().maximumSize(DIAGNOSES_IN_MEMORY).softValues().build();
  private final Cache<Question, CompletableFuture<List<Remedy>>> remedies =
      Caffeine.newBuilder().maximumSize(REMEDIES_IN_MEMORY).build();

  AdviceQueries(Situations situations, FrontArchive fronts, AdviceChannels channels) {
    this.situations = situations;
    this.fronts = fronts;
    inquiries = channels.inquiries();
  }

  WhyResponse why(WhyRequest request) {
    if (request.getRemedies()) {
      Caller.current().require(Role.COORDINATE, "Trying remedies");
    }
    String operation = request.getOperation();
    Observations now = situations.observations(operation, newestRevision(operation));
    ServedFront served = newestFront(operation);
    if (served.front().getPlansCount() == 0) {
      throw Refusal.notFound("The newest front has no plan. Its notices say why.");
    }
    long revision = served.front().getRevision();
    FrontId id = new FrontId(operation, served.summary().getSequence());
    Diagnosis diagnosis =
        diagnoses.get(
            id,
            unused ->
                new Diagnosis(
                    situations.at(operation, revision).toSituation(),
                    FrontMessages.fromMessage(served.front())));
    Focus focus = new Focus(request.getCentre(), request.getCommodity());
    Explanation explanation =
        diagnosis.explain(
            request.hasLevel()
                ? request.getLevel()
                : diagnosis.nearestLevel(now.following().level()),
            focus);
    List<Remedy> found =
        request.getRemedies() ? remedies(new Question(id, focus), revision, diagnosis) : null;
    return AdviceMessages.toMessage(explanation, found).toBuilder().setRevision(revision).build();
  }

  WhatIfResponse whatIf(String operation, Report report) {
    // The front first, so that it is never of a later revision.
    var live = newestFront(operation).front();
    long revision = newestRevision(operation);
    Observations now = situations.observations(operation, revision);
    Observations supposed = now.with(Supposition.complete(report));
    Tables tables = supposed.tables();
    Tables earlier = situations.at(operation, live.getRevision());
    Front before = liveFront(live);

    Inquiry.Builder inquiry = Inquiry.newBuilder();
    if (!before.plans().isEmpty()) {
      inquiry.setEarlierFront(live).setEarlierSituation(SituationMessages.toWorkerMessage(earlier));
      Departures.between(situations.observations(operation, live.getRevision()), supposed)
          .forEach(trips -> inquiry.addDeparted(FrontMessages.toMessage(trips)));
    }
    Front after;
    try {
      after = inquiries.admit(operation, call -> call.plan(tables, inquiry));
    } catch (NoPlanException none) {
      after = new Front(before.fairness(), tables.settings().method(), none.notices(), List.of());
    }
    String effect =
        Supposition.effect(
            earlier.toSituation(),
            before,
            tables.toSituation(),
            after,
            supposed.following().level());
    return WhatIfResponse.newBuilder()
        .setRevision(revision)
        .setLiveRevision(live.getRevision())
        .setMessage(effect + caveat(live, revision))
        .setFront(FrontMessages.toMessage(after))
        .setDiff(
            DiffMessages.toMessage(
                FrontDiff.between(earlier.toSituation(), before, tables.toSituation(), after)))
        .build();
  }

  SweepResponse sweep(SweepRequest request) {
    String operation = request.getOperation();
    long revision = newestRevision(operation);
    Tables tables = situations.at(operation, revision);
    List<Sweep> sweeps =
        inquiries.admit(
            operation, call -> Sweeps.run(tables, AdviceMessages.fromMessage(request), call));
    return AdviceMessages.toMessage(sweeps).toBuilder().setRevision(revision).build();
  }

  /** As they are now. */
  List<Row> commodities(String operation) {
    return situations.observations(operation, newestRevision(operation)).rows(Table.COMMODITIES);
  }

  /** Callers that ask the same at once share one search. A failure is not remembered. */
  private List<Remedy> remedies(Question question, long revision, Diagnosis diagnosis) {
    CompletableFuture<List<Remedy>> known = remedies.getIfPresent(question);
    if (known != null && known.isDone() && !known.isCompletedExceptionally()) {
      return known.getNow(List.of());
    }
    String operation = question.front().operation();
    return inquiries.admit(
        operation,
        call -> {
          CompletableFuture<List<Remedy>> own = new CompletableFuture<>();
          CompletableFuture<List<Remedy>> first = remedies.asMap().putIfAbsent(question, own);
          if (first != null) {
            return call.await(first);
          }
          try {
            own.complete(
                Remedies.find(
                    situations.at(operation, revision), diagnosis, question.focus(), call));
          } catch (RuntimeException | Error failure) {
            remedies.invalidate(question);
            own.completeExceptionally(failure);
          }
          return call.await(own);
        });
  }

  /** A front without plans may name no measure. */
  private static Front liveFront(org.fairlift.v1.Front live) {
    return live.getPlansCount() > 0
        ? FrontMessages.fromMessage(live)
        : new Front(Fairness.EVEN, Method.FAST, List.of(), List.of());
  }

  private static String caveat(org.fairlift.v1.Front live, long revision) {
    if (live.getRevision() < revision) {
      return " The live front is of revision %d, so the reports up to revision %d count in the difference too."
          .formatted(live.getRevision(), revision);
    }
    return live.getComplete()
        ? ""
        : " The live front is still being improved, so some of the difference may not be due to the report.";
  }

  private ServedFront newestFront(String operation) {
    long revision = newestRevision(operation);
    return fronts
        .findNewest(operation)
        .orElseThrow(
            () ->
                Refusal.notFound(
                    "Operation '%s' is at revision %d, and its first front is being planned."
                        .formatted(operation, revision)));
  }

  private long newestRevision(String operation) {
    long newest = situations.newestRevision(Ids.ofOperation(operation));
    if (newest == 0) {
      throw Refusal.notFound("There is no operation '%s' yet.".formatted(operation));
    }
    return newest;
  }
}
