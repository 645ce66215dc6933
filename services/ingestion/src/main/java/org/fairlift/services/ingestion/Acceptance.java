package org.fairlift.services.ingestion;

import java.util.List;
import java.util.stream.Stream;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.model.plan.Notice;
import org.fairlift.v1.PutSituationResponse;
import org.fairlift.v1.SubmitReportResponse;
import org.fairlift.v1.Update;
import org.fairlift.v1.UpdateSituationResponse;

/** The answer to a submission that is on disk. */
record Acceptance(long revision, List<org.fairlift.v1.Notice> notices) {
  static Acceptance of(Update update) {
    return new Acceptance(update.getRevision(), update.getNoticesList());
  }

  /** With these notices before its own. */
  Acceptance after(List<Notice> first) {
    return new Acceptance(
        revision,
        Stream.concat(first.stream().map(FrontMessages::toMessage), notices.stream()).toList());
  }

  PutSituationResponse ofSituation() {
    return PutSituationResponse.newBuilder().setRevision(revision).addAllNotices(notices).build();
  }

  UpdateSituationResponse ofUpdate() {
    return UpdateSituationResponse.newBuilder()
        .setRevision(revision)
        .addAllNotices(notices)
        .build();
  }

  SubmitReportResponse ofReport() {
    return SubmitReportResponse.newBuilder().setRevision(revision).addAllNotices(notices).build();
  }
}
