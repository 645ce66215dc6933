# Written by proto/regenerate.
asyncapi: 3.0.0
info:
  title: Fairlift
  version: v1
  description: "The Kafka topics. Only the feed, its refusals and its notices are for other programs. A payload is the protobuf message of that name in proto/; the schemas show its JSON mapping."
channels:
  fairlift.feed:
    address: fairlift.feed
    messages:
      protobuf:
        name: fairlift.v1.Report
        contentType: application/protobuf
        payload:
          $ref: "#/components/schemas/Report"
        traits:
        - $ref: "#/components/messageTraits/event"
      json:
        name: fairlift.v1.Report
        contentType: application/json
        payload:
          $ref: "#/components/schemas/Report"
        traits:
        - $ref: "#/components/messageTraits/event"
      sealed:
        name: fairlift.v1.SealedReport
        contentType: application/protobuf
        payload:
          $ref: "#/components/schemas/SealedReport"
        traits:
        - $ref: "#/components/messageTraits/event"
    description: What someone saw at one time. Each row sets the columns that it gives; the others keep their value. A report is accepted whole or refused whole.
  fairlift.feed.refused:
    address: fairlift.feed.refused
    messages:
      protobuf:
        name: fairlift.v1.FeedRefusal
        contentType: application/protobuf
        payload:
          $ref: "#/components/schemas/FeedRefusal"
        traits:
        - $ref: "#/components/messageTraits/event"
      json:
        name: fairlift.v1.FeedRefusal
        contentType: application/json
        payload:
          $ref: "#/components/schemas/FeedRefusal"
        traits:
        - $ref: "#/components/messageTraits/event"
    description: "A record of the topic fairlift.feed.refused: why a record of fairlift.feed changed nothing."
  fairlift.feed.notices:
    address: fairlift.feed.notices
    messages:
      protobuf:
        name: fairlift.v1.FeedNotices
        contentType: application/protobuf
        payload:
          $ref: "#/components/schemas/FeedNotices"
        traits:
        - $ref: "#/components/messageTraits/event"
      json:
        name: fairlift.v1.FeedNotices
        contentType: application/json
        payload:
          $ref: "#/components/schemas/FeedNotices"
        traits:
        - $ref: "#/components/messageTraits/event"
    description: "A record of the topic fairlift.feed.notices: what SubmitReport would have told of a record of fairlift.feed that was accepted. There is none where there are no notices."
  fairlift.updates:
    address: fairlift.updates
    messages:
      protobuf:
        name: fairlift.v1.Update
        contentType: application/protobuf
        payload:
          $ref: "#/components/schemas/Update"
        traits:
        - $ref: "#/components/messageTraits/event"
    description: "Topic fairlift.updates: ingestion accepted a situation or a report."
  fairlift.gaps:
    address: fairlift.gaps
    messages:
      protobuf:
        name: fairlift.v1.Gap
        contentType: application/protobuf
        payload:
          $ref: "#/components/schemas/Gap"
        traits:
        - $ref: "#/components/messageTraits/event"
    description: "Topic fairlift.gaps: plan asks ingestion to publish an operation's updates again."
  fairlift.solves:
    address: fairlift.solves
    messages:
      protobuf:
        name: fairlift.v1.SolveRequest
        contentType: application/protobuf
        payload:
          $ref: "#/components/schemas/SolveRequest"
        traits:
        - $ref: "#/components/messageTraits/event"
    description: "Topic fairlift.solves: plan asks rebalancing for a ladder."
  fairlift.drafts:
    address: fairlift.drafts
    messages:
      protobuf:
        name: fairlift.v1.LevelRequest
        contentType: application/protobuf
        payload:
          $ref: "#/components/schemas/LevelRequest"
        traits:
        - $ref: "#/components/messageTraits/event"
    description: "Topics fairlift.drafts and fairlift.improvements: all that transport needs to plan one level."
  fairlift.improvements:
    address: fairlift.improvements
    messages:
      protobuf:
        name: fairlift.v1.LevelRequest
        contentType: application/protobuf
        payload:
          $ref: "#/components/schemas/LevelRequest"
        traits:
        - $ref: "#/components/messageTraits/event"
    description: "Topics fairlift.drafts and fairlift.improvements: all that transport needs to plan one level."
  fairlift.results:
    address: fairlift.results
    messages:
      protobuf:
        name: fairlift.v1.SolveResult
        contentType: application/protobuf
        payload:
          $ref: "#/components/schemas/SolveResult"
        traits:
        - $ref: "#/components/messageTraits/event"
    description: "Topic fairlift.results: rebalancing and transport answer plan. A ladder comes before its levels."
  fairlift.endings:
    address: fairlift.endings
    messages:
      protobuf:
        name: fairlift.v1.SolveEnded
        contentType: application/protobuf
        payload:
          $ref: "#/components/schemas/SolveEnded"
        traits:
        - $ref: "#/components/messageTraits/event"
    description: "Topic fairlift.endings: plan tells every transport worker to drop its work on a solve."
  fairlift.inquiries:
    address: fairlift.inquiries
    messages:
      protobuf:
        name: fairlift.v1.Inquiry
        contentType: application/protobuf
        payload:
          $ref: "#/components/schemas/Inquiry"
        traits:
        - $ref: "#/components/messageTraits/event"
    description: "fairlift.inquiries: plan asks transport for the front of a situation that is only supposed."
  fairlift.answers:
    address: fairlift.answers
    messages:
      protobuf:
        name: fairlift.v1.InquiryAnswer
        contentType: application/protobuf
        payload:
          $ref: "#/components/schemas/InquiryAnswer"
        traits:
        - $ref: "#/components/messageTraits/event"
    description: "fairlift.answers: every plan replica hears it, and the one that asked takes it."
  fairlift.dead-letters:
    address: fairlift.dead-letters
    messages:
      record:
        contentType: application/octet-stream
    description: "A record that could not be handled, as it came, with the reason in its headers."
  fairlift.timetable-tasks:
    address: fairlift.timetable-tasks
    messages:
      protobuf:
        name: fairlift.v1.TimetableTask
        contentType: application/protobuf
        payload:
          $ref: "#/components/schemas/TimetableTask"
        traits:
        - $ref: "#/components/messageTraits/event"
    description: "Topic fairlift.timetable-tasks: all that transport needs to plan a timetable. A SolveEnded cancels it."
  fairlift.timetable-results:
    address: fairlift.timetable-results
    messages:
      protobuf:
        name: fairlift.v1.TimetableResult
        contentType: application/protobuf
        payload:
          $ref: "#/components/schemas/TimetableResult"
        traits:
        - $ref: "#/components/messageTraits/event"
    description: "Topic fairlift.timetable-results: transport answers plan."
operations:
  fairlift-sends-fairlift.feed:
    action: send
    channel:
      $ref: "#/channels/fairlift.feed"
  fairlift-sends-fairlift.feed.refused:
    action: send
    channel:
      $ref: "#/channels/fairlift.feed.refused"
  fairlift-sends-fairlift.feed.notices:
    action: send
    channel:
      $ref: "#/channels/fairlift.feed.notices"
  fairlift-sends-fairlift.updates:
    action: send
    channel:
      $ref: "#/channels/fairlift.updates"
  fairlift-sends-fairlift.gaps:
    action: send
    channel:
      $ref: "#/channels/fairlift.gaps"
  fairlift-sends-fairlift.solves:
    action: send
    channel:
      $ref: "#/channels/fairlift.solves"
  fairlift-sends-fairlift.drafts:
    action: send
    channel:
      $ref: "#/channels/fairlift.drafts"
  fairlift-sends-fairlift.improvements:
    action: send
    channel:
      $ref: "#/channels/fairlift.improvements"
  fairlift-sends-fairlift.results:
    action: send
    channel:
      $ref: "#/channels/fairlift.results"
  fairlift-sends-fairlift.endings:
    action: send
    channel:
      $ref: "#/channels/fairlift.endings"
  fairlift-sends-fairlift.inquiries:
    action: send
    channel:
      $ref: "#/channels/fairlift.inquiries"
  fairlift-sends-fairlift.answers:
    action: send
    channel:
      $ref: "#/channels/fairlift.answers"
  fairlift-sends-fairlift.dead-letters:
    action: send
    channel:
      $ref: "#/channels/fairlift.dead-letters"
  fairlift-sends-fairlift.timetable-tasks:
    action: send
    channel:
      $ref: "#/channels/fairlift.timetable-tasks"
  fairlift-sends-fairlift.timetable-results:
    action: send
    channel:
      $ref: "#/channels/fairlift.timetable-results"
  ingestion-receives-fairlift.feed:
    action: receive
    channel:
      $ref: "#/channels/fairlift.feed"
    bindings:
      kafka:
        groupId:
          type: string
          const: fairlift-ingestion-feed
  ingestion-receives-fairlift.gaps:
    action: receive
    channel:
      $ref: "#/channels/fairlift.gaps"
    bindings:
      kafka:
        groupId:
          type: string
          const: fairlift-ingestion-gaps
  plan-receives-fairlift.answers:
    action: receive
    channel:
      $ref: "#/channels/fairlift.answers"
    description: Every replica reads every record.
  plan-receives-fairlift.results:
    action: receive
    channel:
      $ref: "#/channels/fairlift.results"
    bindings:
      kafka:
        groupId:
          type: string
          const: fairlift-plan-results
  plan-receives-fairlift.timetable-results:
    action: receive
    channel:
      $ref: "#/channels/fairlift.timetable-results"
    bindings:
      kafka:
        groupId:
          type: string
          const: fairlift-plan-timetable-results
  plan-receives-fairlift.updates:
    action: receive
    channel:
      $ref: "#/channels/fairlift.updates"
    bindings:
      kafka:
        groupId:
          type: string
          const: fairlift-plan-updates
  rebalancing-receives-fairlift.solves:
    action: receive
    channel:
      $ref: "#/channels/fairlift.solves"
    bindings:
      kafka:
        groupId:
          type: string
          const: fairlift-rebalancing-solves
  transport-receives-fairlift.drafts:
    action: receive
    channel:
      $ref: "#/channels/fairlift.drafts"
    bindings:
      kafka:
        groupId:
          type: string
          const: fairlift-transport-drafts
  transport-receives-fairlift.endings:
    action: receive
    channel:
      $ref: "#/channels/fairlift.endings"
    description: Every replica reads every record.
  transport-receives-fairlift.improvements:
    action: receive
    channel:
      $ref: "#/channels/fairlift.improvements"
    bindings:
      kafka:
        groupId:
          type: string
          const: fairlift-transport-improvements
  transport-receives-fairlift.inquiries:
    action: receive
    channel:
      $ref: "#/channels/fairlift.inquiries"
    bindings:
      kafka:
        groupId:
          type: string
          const: fairlift-transport-inquiries
  transport-receives-fairlift.timetable-tasks:
    action: receive
    channel:
      $ref: "#/channels/fairlift.timetable-tasks"
    bindings:
      kafka:
        groupId:
          type: string
          const: fairlift-transport-timetable-tasks
components:
  messageTraits:
    event:
      bindings:
        kafka:
          key:
            type: string
            description: The operation.
      headers:
        type: object
        description: "CloudEvents, in binary mode. A feed need not send them."
        properties:
          content-type:
            type: string
          ce_specversion:
            type: string
          ce_id:
            type: string
          ce_source:
            type: string
          ce_type:
            type: string
          ce_time:
            type: string
  schemas:
    Adjustment:
      type: object
      description: "Goods that entered or left a store without a dispatch. Key: id. A later row corrects it."
      properties:
        id:
          type: string
        centre:
          type: string
          description: All four are required.
        commodity:
          type: string
        quantity:
          type: number
          format: double
        reason:
          type: string
          description: "\"donated\" adds to the stock. \"lost\" takes from it. \"distributed\" takes from it, and from the centre's demand."
        time:
          type: string
          format: date-time
          description: When it happened. The default is the observed time of its first report.
    AirDistance:
      type: object
      description: "A flying distance to use instead of the great circle. Key: the two centres, in either order."
      properties:
        from:
          type: string
        to:
          type: string
        km:
          type: number
          format: double
          description: Required.
    AlertEntry:
      type: object
      description: "What is kept of an alert. Key: code, subject."
      properties:
        code:
          type: string
        subject:
          type: string
        message:
          type: string
          description: Of an alert that was raised as a report was accepted.
        acknowledged:
          type: array
          items:
            type: string
          description: Checksums of the facts that a coordinator has seen. Other facts raise the alert again.
    Asset:
      type: object
      description: "One vehicle of the fleet, or several that are alike. Key: id."
      properties:
        id:
          type: string
        vehicle:
          type: string
          description: Its type. Required.
        base:
          type: string
          description: The centre where it ends. Required.
        count:
          type: integer
          format: int32
          description: "The row stands for so many, named id-1, id-2 and so on."
        at:
          type: string
          description: The centre where it starts. The default is its base.
        readyTime:
          type: string
          format: date-time
          description: It starts no sooner.
        outOfService:
          type: boolean
        flownKm:
          type: number
          format: double
          description: "How far an aircraft has flown since its last fuel, when it starts. The default is 0."
    Basis:
      type: object
      description: What a decision rested on. Its report is refused if a later revision has changed any of it.
      properties:
        revision:
          type: string
          format: int64
          description: The revision that it was made at. A later whole situation always counts as a change.
        bookings:
          type: boolean
          description: "No trip has been booked since, no other plan chosen, and nothing reported of the fleet."
        loads:
          type: array
          items:
            type: string
          description: Nothing has been reported of these loads.
        roads:
          type: array
          items:
            type: string
          description: Nor of these roads.
    Centre:
      type: object
      description: "A place that holds or needs goods. Key: id."
      properties:
        id:
          type: string
        name:
          type: string
        lat:
          type: number
          format: double
          description: Degrees. Give both or neither.
        lon:
          type: number
          format: double
        hub:
          type: boolean
          description: Cargo may change vehicles here.
        noLanding:
          type: boolean
          description: Aircraft cannot use this centre.
        opens:
          type: string
          description: "When it loads and unloads each day, such as \"08:00\". The defaults are \"00:00\" and \"24:00\"."
        closes:
          type: string
        fuel:
          type: boolean
          description: Aircraft can refuel here.
    Commodity:
      type: object
      description: "A kind of goods. Key: id."
      properties:
        id:
          type: string
        name:
          type: string
        unit:
          type: string
          description: "What quantities count, such as \"bags\"."
        weightKg:
          type: number
          format: double
          description: Of one unit. Required.
        volumeM3:
          type: number
          format: double
          description: Of one unit. Required.
        wholeUnits:
          type: boolean
          description: Each trip carries a whole number of units.
        personsPerUnit:
          type: number
          format: double
          description: "How many people one unit serves, for demand that is given as people."
    Demand:
      type: object
      description: "What a centre needs. Key: scenario, centre, commodity."
      properties:
        scenario:
          type: string
          description: Empty for all demand scenarios.
        centre:
          type: string
        commodity:
          type: string
        quantity:
          type: number
          format: double
          description: "Required, unless the row gives people."
        unit:
          type: string
          description: "What quantity counts: the commodity's unit, one of its packs, or \"people\". Input only."
        people:
          type: number
          format: double
          description: "The people in need, instead of a quantity. Input only."
    Dispatch:
      type: object
      description: "A load that has left. Key: id. A later row corrects it."
      properties:
        id:
          type: string
        from:
          type: string
          description: "All five are required, unless the row only cancels or its id is the number of a waybill."
        to:
          type: string
        vehicle:
          type: string
        trips:
          type: integer
          format: int32
        cargo:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "What all the trips carry together, by commodity."
        cancelled:
          type: boolean
          description: It did not leave after all.
        hours:
          type: number
          format: double
          description: How long the trips keep their vehicles busy. The default follows from the roads.
        movement:
          type: string
          description: The id of the planned movement that it carries out.
        time:
          type: string
          format: date-time
          description: When it left. The default is the observed time of its first report.
        driver:
          type: string
        plate:
          type: string
          description: The vehicle's registration.
    FeedNotices:
      type: object
      description: "A record of the topic fairlift.feed.notices: what SubmitReport would have told of a record of fairlift.feed that was accepted. There is none where there are no notices."
      properties:
        operation:
          type: string
        reportId:
          type: string
        revision:
          type: string
          format: int64
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
    FeedRefusal:
      type: object
      description: "A record of the topic fairlift.feed.refused: why a record of fairlift.feed changed nothing."
      properties:
        operation:
          type: string
        reportId:
          type: string
          description: Empty where the record could not be read.
        code:
          type: string
          description: "The status that SubmitReport would have failed with, such as \"INVALID_ARGUMENT\"."
        reason:
          type: string
        partition:
          type: integer
          format: int32
          description: Where the record stands in fairlift.feed.
        offset:
          type: string
          format: int64
    Follow:
      type: object
      description: The coordinator's choice.
      properties:
        level:
          type: integer
          format: int32
          description: The level to act on.
        scenario:
          type: string
          description: "The road scenario that has come true, or empty text for none."
    Front:
      type: object
      description: "The trade-off between fairness and cost: plans of which none is beaten by another."
      properties:
        fairness:
          type: string
          description: "The measure of shortfall that was used: \"proportional\", \"even\" or \"paper\"."
        method:
          type: string
          description: "\"fast\", \"HF\" or \"B\"."
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
        plans:
          type: array
          items:
            $ref: "#/components/schemas/Plan"
          description: The fairest first.
        revision:
          type: string
          format: int64
          description: "Served live only: the revision of the situation that was planned."
        complete:
          type: boolean
          description: "Served live only: whether no level will change any more for that revision."
        outdated:
          type: boolean
          description: "Served live only: whether a newer revision exists. The notice \"outdated\" then says so too."
        sequence:
          type: string
          format: int64
          description: "Served live only: grows with each front of the operation."
        formatVersion:
          type: integer
          format: int32
          description: "The version of the file format. Absent means 1, and a newer one than the reader knows is refused."
        assume:
          type: string
          description: The one road scenario that it was planned for. Absent where none was assumed.
    Gap:
      type: object
      description: "Topic fairlift.gaps: plan asks ingestion to publish an operation's updates again."
      properties:
        operation:
          type: string
        firstRevision:
          type: string
          format: int64
    Inquiry:
      type: object
      description: "fairlift.inquiries: plan asks transport for the front of a situation that is only supposed."
      properties:
        id:
          type: string
        expireTime:
          type: string
          format: date-time
          description: When its caller stops waiting.
        situation:
          $ref: "#/components/schemas/Situation"
        earlierFront:
          $ref: "#/components/schemas/Front"
          description: "The front to stay close to, if any, with its situation and the trips that have left since."
        earlierSituation:
          $ref: "#/components/schemas/Situation"
        departed:
          type: array
          items:
            $ref: "#/components/schemas/Movement"
    InquiryAnswer:
      type: object
      description: "fairlift.answers: every plan replica hears it, and the one that asked takes it."
      properties:
        id:
          type: string
          description: The inquiry's.
        outcome:
          type: string
          description: "\"planned\", \"impossible\", \"out-of-time\" or \"failed\"."
        front:
          $ref: "#/components/schemas/Front"
          description: "Notices alone, unless it was planned."
    Itinerary:
      type: object
      description: "The stops of one vehicle, in order. The last is at its base."
      properties:
        asset:
          type: string
        stops:
          type: array
          items:
            $ref: "#/components/schemas/Stop"
    Junction:
      type: object
      description: "A place where roads meet. Key: id, which no centre may have."
      properties:
        id:
          type: string
        lat:
          type: number
          format: double
        lon:
          type: number
          format: double
    Ladder:
      type: object
      description: What rebalancing settles.
      properties:
        fairness:
          type: string
        method:
          type: string
        levels:
          type: array
          items:
            $ref: "#/components/schemas/Level"
          description: None where no plan exists or time ran out; the notices then say why.
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
        secondsLeft:
          type: number
          format: double
          description: "What is left of the time limit, if there is one."
        outcome:
          type: string
          description: "Why there are no levels, as in FrontSummary."
        replanned:
          type: boolean
          description: The levels start from earlier plans.
        needChanges:
          type: array
          items:
            $ref: "#/components/schemas/NeedChange"
          description: "In a re-plan: the centres whose need has changed, which no level may pass over."
        closesHoles:
          type: boolean
          description: "Where the finished front has a hole, the levels after it are planned again for budgets."
    Level:
      type: object
      description: One step of a ladder.
      properties:
        number:
          type: integer
          format: int32
        epsilon:
          type: number
          format: double
        fairest:
          type: boolean
          description: The fairest plan found stands in where whole trips miss epsilon.
        tolerance:
          type: number
          format: double
          description: "By how much a plan may miss epsilon, if it thereby keeps its earlier trips."
    LevelRequest:
      type: object
      description: "Topics fairlift.drafts and fairlift.improvements: all that transport needs to plan one level."
      properties:
        solve:
          $ref: "#/components/schemas/Solve"
        situation:
          $ref: "#/components/schemas/Situation"
        ladder:
          $ref: "#/components/schemas/Ladder"
        level:
          $ref: "#/components/schemas/Level"
        phase:
          type: string
          enum:
          - PHASE_UNSPECIFIED
          - PHASE_DRAFT
          - PHASE_IMPROVE
          - PHASE_BUDGET
        earlier:
          $ref: "#/components/schemas/Plan"
          description: "In a re-plan: the level's earlier plan, or that of the level which stood in for it."
        departed:
          type: array
          items:
            $ref: "#/components/schemas/Movement"
          description: What has been dispatched since that plan.
        budget:
          type: number
          format: double
          description: "In PHASE_BUDGET: the most that the plan may cost."
        round:
          type: integer
          format: int32
          description: "In PHASE_BUDGET: how many rounds of budgets came before this one."
    LevelResult:
      type: object
      description: What came of planning one level.
      properties:
        level:
          type: integer
          format: int32
        phase:
          type: string
          enum:
          - PHASE_UNSPECIFIED
          - PHASE_DRAFT
          - PHASE_IMPROVE
          - PHASE_BUDGET
        plan:
          $ref: "#/components/schemas/Plan"
          description: Absent where there is none; the notices then say why.
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
        cutShort:
          type: boolean
          description: The time limit ended the work early.
        failed:
          type: boolean
          description: A fault of Fairlift's ended it.
        round:
          type: integer
          format: int32
          description: That of the request.
    Load:
      type: object
      description: Trips that are loaded alike.
      properties:
        trips:
          type: integer
          format: int32
        cargo:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "What each of them carries, by commodity."
    Movement:
      type: object
      description: "Direct trips of one vehicle type between two centres, in one road scenario."
      properties:
        scenario:
          type: string
        from:
          type: string
        to:
          type: string
        vehicle:
          type: string
        trips:
          type: integer
          format: int32
        cargo:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "What all the trips carry together, by commodity."
        loads:
          type: array
          items:
            $ref: "#/components/schemas/Load"
          description: Empty where the trips carry equal shares.
        id:
          type: string
          description: "Served live only. It follows from scenario, from, to and vehicle, so it lasts across re-plans."
        warning:
          type: string
          description: "Served live only, in an outdated front: why it must not go as it was planned."
    NeedChange:
      type: object
      description: What the reports since an earlier plan mean for one centre and commodity.
      properties:
        centre:
          type: string
        commodity:
          type: string
        quantity:
          type: number
          format: double
          description: "How much more the centre may now be due; below 0, how much more it has to give."
    Notice:
      type: object
      description: Something that the reader of a front should know.
      properties:
        code:
          type: string
          description: A fixed name for programs.
        message:
          type: string
          description: "The same for people, with names and amounts."
    Pack:
      type: object
      description: "A larger unit that a commodity is counted in, such as a bale. Key: commodity, pack."
      properties:
        commodity:
          type: string
        pack:
          type: string
        units:
          type: number
          format: double
          description: How many of the commodity's units it holds. Required.
    Plan:
      type: object
      description: "Shipments, and the movements that deliver them in each road scenario."
      properties:
        level:
          type: integer
          format: int32
          description: 1 is the fairest.
        epsilon:
          type: number
          format: double
          description: The limit on shortfall that the plan was made for.
        shortfall:
          type: number
          format: double
        hours:
          type: number
          format: double
          description: The expected hours of all trips.
        cost:
          type: number
          format: double
          description: "Those hours, each weighed by its vehicle's cost per hour."
        costBound:
          type: number
          format: double
          description: "Proved: no plan within epsilon costs less."
        shipments:
          type: array
          items:
            $ref: "#/components/schemas/Shipment"
        movements:
          type: array
          items:
            $ref: "#/components/schemas/Movement"
    Precedent:
      type: object
      description: "What a re-plan starts from: the operation's last front that had plans."
      properties:
        earlier:
          $ref: "#/components/schemas/Situation"
          description: The situation that it was planned for.
        front:
          $ref: "#/components/schemas/Front"
        departed:
          type: array
          items:
            $ref: "#/components/schemas/Movement"
          description: What has been dispatched since.
        aims:
          type: array
          items:
            $ref: "#/components/schemas/Level"
          description: "The levels of its ladder, those that it left out included."
    Priority:
      type: object
      description: "How much a centre's unmet need counts. Key: centre, commodity."
      properties:
        centre:
          type: string
        commodity:
          type: string
          description: Empty for all commodities.
        weight:
          type: number
          format: double
          description: Required. Without a row it is 1.
    Receipt:
      type: object
      description: "The arrival of a dispatch, or of an instalment of it. Key: dispatch, part."
      properties:
        dispatch:
          type: string
        cargo:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "What arrived. Once the last instalment is in, what none of them holds was lost."
        part:
          type: string
          description: Names an instalment. Instalments add up.
        last:
          type: boolean
          description: "No more will come. The default is true without a part, and false with one."
        centre:
          type: string
          description: Where it was unloaded. The default is its destination.
        time:
          type: string
          format: date-time
          description: When it arrived. The default is the observed time of its first report.
        sameCargo:
          type: boolean
          description: "The row corrects other columns, and leaves the cargo as it is. Here an empty cargo would say that nothing arrived. In JSON and in sheets, leaving the cargo out does the same."
    Removals:
      type: object
      description: "Rows to take out of a situation, each with its key columns only."
      properties:
        centres:
          type: array
          items:
            $ref: "#/components/schemas/Centre"
        commodities:
          type: array
          items:
            $ref: "#/components/schemas/Commodity"
        stock:
          type: array
          items:
            $ref: "#/components/schemas/Stock"
        priorities:
          type: array
          items:
            $ref: "#/components/schemas/Priority"
        demandScenarios:
          type: array
          items:
            $ref: "#/components/schemas/Scenario"
        demand:
          type: array
          items:
            $ref: "#/components/schemas/Demand"
        junctions:
          type: array
          items:
            $ref: "#/components/schemas/Junction"
        roads:
          type: array
          items:
            $ref: "#/components/schemas/Road"
        roadScenarios:
          type: array
          items:
            $ref: "#/components/schemas/Scenario"
        roadConditions:
          type: array
          items:
            $ref: "#/components/schemas/RoadCondition"
        airDistances:
          type: array
          items:
            $ref: "#/components/schemas/AirDistance"
        vehicles:
          type: array
          items:
            $ref: "#/components/schemas/Vehicle"
        packs:
          type: array
          items:
            $ref: "#/components/schemas/Pack"
        fleet:
          type: array
          items:
            $ref: "#/components/schemas/Asset"
    Report:
      type: object
      description: What someone saw at one time. Each row sets the columns that it gives; the others keep their value. A report is accepted whole or refused whole.
      properties:
        id:
          type: string
          description: "Chosen by the sender, and unique in the operation, so that sending again is harmless."
        observedTime:
          type: string
          format: date-time
          description: "The later observation wins, whatever the order of arrival. The greater id breaks a tie."
        source:
          type: string
          description: Who saw it.
        remove:
          $ref: "#/components/schemas/Removals"
        dateOnly:
          type: boolean
          description: "Only the day is known, and observed_time is its end. If the report is accepted sooner, that counts as its time."
        formatVersion:
          type: integer
          format: int32
          description: "The version of the file format. Absent means 1, and a newer one than the reader knows is refused."
        centres:
          type: array
          items:
            $ref: "#/components/schemas/Centre"
        commodities:
          type: array
          items:
            $ref: "#/components/schemas/Commodity"
        stock:
          type: array
          items:
            $ref: "#/components/schemas/Stock"
        priorities:
          type: array
          items:
            $ref: "#/components/schemas/Priority"
        demandScenarios:
          type: array
          items:
            $ref: "#/components/schemas/Scenario"
        demand:
          type: array
          items:
            $ref: "#/components/schemas/Demand"
        junctions:
          type: array
          items:
            $ref: "#/components/schemas/Junction"
        roads:
          type: array
          items:
            $ref: "#/components/schemas/Road"
        roadScenarios:
          type: array
          items:
            $ref: "#/components/schemas/Scenario"
        roadConditions:
          type: array
          items:
            $ref: "#/components/schemas/RoadCondition"
        airDistances:
          type: array
          items:
            $ref: "#/components/schemas/AirDistance"
        vehicles:
          type: array
          items:
            $ref: "#/components/schemas/Vehicle"
        packs:
          type: array
          items:
            $ref: "#/components/schemas/Pack"
        fleet:
          type: array
          items:
            $ref: "#/components/schemas/Asset"
        dispatches:
          type: array
          items:
            $ref: "#/components/schemas/Dispatch"
        receipts:
          type: array
          items:
            $ref: "#/components/schemas/Receipt"
        follow:
          type: array
          items:
            $ref: "#/components/schemas/Follow"
          description: At most one row.
        adjustments:
          type: array
          items:
            $ref: "#/components/schemas/Adjustment"
        waybills:
          type: array
          items:
            $ref: "#/components/schemas/Waybill"
          description: Only Fairlift writes these two. They are seen in the history.
        alerts:
          type: array
          items:
            $ref: "#/components/schemas/AlertEntry"
    Road:
      type: object
      description: "Key: id."
      properties:
        id:
          type: string
          description: "If empty, it is made from the ends."
        from:
          type: string
          description: A centre or junction. Required.
        to:
          type: string
          description: A centre or junction. Required.
        km:
          type: number
          format: double
          description: "Required, unless the row gives hours."
        speedKmh:
          type: number
          format: double
          description: The highest speed that the road allows.
        oneWay:
          type: boolean
        partOf:
          type: string
          description: The longer road that this is a stretch of. A condition that names it holds for all of them.
        estimated:
          type: boolean
          description: Guessed from coordinates. Every front says so.
        bends:
          type: string
          description: "The points between its ends: \"lon lat, lon lat\"."
        mode:
          type: string
          description: "\"road\", which is the default, \"water\", \"rail\" or \"trail\". Only vehicles of this mode use it."
        hours:
          type: number
          format: double
          description: "How long it takes when fully open, for every vehicle. It stands for km over speed."
        name:
          type: string
          description: What directions call it.
        alias:
          type: string
          description: "Another id by which a report may name it. A map gives each stretch its number, as \"A/2\"."
        openStreetMap:
          type: boolean
          description: "It comes from OpenStreetMap, which outputs then credit."
    RoadCondition:
      type: object
      description: "The state of a road. Key: scenario, road."
      properties:
        scenario:
          type: string
          description: Empty for all road scenarios.
        road:
          type: string
        availability:
          type: number
          format: double
          description: "The share of the usual speed that can be kept: 0 is closed, and 1 the default."
        maxPayloadKg:
          type: number
          format: double
          description: Closes the road to vehicles with a larger payload.
        logieStatus:
          type: integer
          format: int32
          description: "The Logistics Cluster's status, which sets availability: 1 is passable, 3 passable with restrictions (0.5, unless the row gives an availability), and 4 not passable. Input only."
        lat:
          type: number
          format: double
          description: "With lon, a point on the road, instead of its id. Input only."
        lon:
          type: number
          format: double
    Scenario:
      type: object
      description: "One way that demand, or the roads, may turn out. Key: id."
      properties:
        id:
          type: string
        probability:
          type: number
          format: double
          description: Required. A table's probabilities are scaled to sum to 1.
    SealedReport:
      type: object
      description: A record of fairlift.feed by which the plan service passes on a caller's decision.
      properties:
        report:
          type: string
          format: byte
          description: "A Report, as it was sealed."
        sender:
          type: string
        seal:
          type: string
          format: byte
          description: "HMAC-SHA256 of the operation, the sender and the report, under a key in the database."
        basis:
          $ref: "#/components/schemas/Basis"
          description: Absent where the report holds whatever has happened meanwhile.
    Settings:
      type: object
      description: "How to plan a front, and the days of a timetable."
      properties:
        fairness:
          type: string
          description: "\"auto\" (the default), \"proportional\", \"even\" or \"paper\"."
        method:
          type: string
          description: "\"fast\" (the default), \"HF\" or \"B\"."
        levels:
          type: integer
          format: int32
          description: "The number of levels, from 1 to 100. The default is 10."
        timeLimitSeconds:
          type: number
          format: double
          description: For the whole front.
        epsilons:
          type: array
          items:
            type: number
            format: double
          description: Limits on shortfall to plan for instead of the ladder.
        steadinessPercent:
          type: number
          format: double
          description: "How much of its cost a re-plan must save to be worth other trips, from 0 to 100. The default is 5."
        assume:
          type: string
          description: "The one road scenario to plan for, as if its probability were 1. Absent or empty for all."
        startTime:
          type: string
          format: date-time
          description: When a timetable starts. The default is the next 06:00 in time_zone.
        timeZone:
          type: string
          description: "That of working days and opening hours, such as \"Asia/Kathmandu\". The default is UTC."
        days:
          type: integer
          format: int32
          description: "How many days a timetable may take, from 1 to 60. The default is 7."
    Shipment:
      type: object
      description: "The change of one commodity at one centre, the same in every road scenario."
      properties:
        centre:
          type: string
        commodity:
          type: string
        net:
          type: number
          format: double
          description: Above 0 where the centre receives.
    Situation:
      type: object
      description: "Everything that is known about a disaster, as tables. Every column that is no part of a row's key has presence, because a row of a report sets only the columns that it gives. Those marked \"Required\" must have a value once the row exists."
      properties:
        name:
          type: string
        settings:
          $ref: "#/components/schemas/Settings"
        observedTime:
          type: string
          format: date-time
          description: "When all this was so. A report that was observed earlier loses to it. Without it, every report is later."
        organisation:
          type: string
          description: Who runs the operation. It heads each waybill.
        formatVersion:
          type: integer
          format: int32
          description: "The version of the file format. Absent means 1, and a newer one than the reader knows is refused."
        centres:
          type: array
          items:
            $ref: "#/components/schemas/Centre"
        commodities:
          type: array
          items:
            $ref: "#/components/schemas/Commodity"
        stock:
          type: array
          items:
            $ref: "#/components/schemas/Stock"
        priorities:
          type: array
          items:
            $ref: "#/components/schemas/Priority"
        demandScenarios:
          type: array
          items:
            $ref: "#/components/schemas/Scenario"
        demand:
          type: array
          items:
            $ref: "#/components/schemas/Demand"
        junctions:
          type: array
          items:
            $ref: "#/components/schemas/Junction"
        roads:
          type: array
          items:
            $ref: "#/components/schemas/Road"
        roadScenarios:
          type: array
          items:
            $ref: "#/components/schemas/Scenario"
        roadConditions:
          type: array
          items:
            $ref: "#/components/schemas/RoadCondition"
        airDistances:
          type: array
          items:
            $ref: "#/components/schemas/AirDistance"
        vehicles:
          type: array
          items:
            $ref: "#/components/schemas/Vehicle"
        packs:
          type: array
          items:
            $ref: "#/components/schemas/Pack"
        fleet:
          type: array
          items:
            $ref: "#/components/schemas/Asset"
    SituationUpdate:
      type: object
      description: A whole situation that was sent as an update.
      properties:
        situation:
          $ref: "#/components/schemas/Situation"
          description: As it was sent. The next update is compared with it.
        emptied:
          $ref: "#/components/schemas/Removals"
          description: "Rows with their keys, and the values of the columns that were emptied."
        settingsChanged:
          type: boolean
    Solve:
      type: object
      description: The planning of one revision.
      properties:
        id:
          type: string
          description: Unique.
        operation:
          type: string
        revision:
          type: string
          format: int64
    SolveEnded:
      type: object
      description: "Topic fairlift.endings: plan tells every transport worker to drop its work on a solve."
      properties:
        solve:
          $ref: "#/components/schemas/Solve"
    SolveRequest:
      type: object
      description: "Topic fairlift.solves: plan asks rebalancing for a ladder."
      properties:
        solve:
          $ref: "#/components/schemas/Solve"
        situation:
          $ref: "#/components/schemas/Situation"
        stayEven:
          type: boolean
          description: "An earlier solve took \"auto\" over to \"even\", where it stays."
        precedent:
          $ref: "#/components/schemas/Precedent"
          description: Absent for a cold solve.
        knowsProportional:
          type: boolean
          description: "The sender can check plans under \"proportional\". Without this, \"auto\" takes \"even\" in its place."
    SolveResult:
      type: object
      description: "Topic fairlift.results: rebalancing and transport answer plan. A ladder comes before its levels."
      properties:
        solve:
          $ref: "#/components/schemas/Solve"
        ladder:
          $ref: "#/components/schemas/Ladder"
        level:
          $ref: "#/components/schemas/LevelResult"
    Stock:
      type: object
      description: "What a centre has in store. Key: centre, commodity."
      properties:
        centre:
          type: string
        commodity:
          type: string
        quantity:
          type: number
          format: double
          description: "A count, not a change. Required, unless the row is there for its reserve."
        reserve:
          type: number
          format: double
          description: What must stay at the centre. The default is its lowest demand.
        unit:
          type: string
          description: "What quantity and reserve count: the commodity's unit, or one of its packs. Input only."
    Stop:
      type: object
      description: "A vehicle's stay at a centre, where it unloads and then loads."
      properties:
        centre:
          type: string
        arriveTime:
          type: string
        leaveTime:
          type: string
        unload:
          type: object
          additionalProperties:
            type: number
            format: double
          description: Units by commodity.
        load:
          type: object
          additionalProperties:
            type: number
            format: double
    Timetable:
      type: object
      description: "Which vehicle goes where, in what order and when, in one road scenario. Its times are text in RFC 3339 with the offset of time_zone, so that they read as local times."
      properties:
        fairness:
          type: string
          description: "The measure of shortfall: \"proportional\", \"even\" or \"paper\"."
        scenario:
          type: string
          description: The road scenario.
        startTime:
          type: string
          description: Day 1 is the day of this time.
        timeZone:
          type: string
          description: Such as "Asia/Kathmandu". Empty is UTC.
        days:
          type: integer
          format: int32
        level:
          type: integer
          format: int32
          description: The level of the front whose shipments it delivers. Absent where it follows none.
        shortfall:
          type: number
          format: double
        hours:
          type: number
          format: double
          description: "All handling and travel, empty legs too."
        cost:
          type: number
          format: double
          description: "Those hours, each weighed by its vehicle's cost per hour."
        formatVersion:
          type: integer
          format: int32
          description: "The version of the file format. Absent means 1, and a newer one than the reader knows is refused."
        shortfallByDay:
          type: array
          items:
            type: number
            format: double
          description: "At the end of day 1, day 2 and so on."
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
        fleet:
          type: array
          items:
            $ref: "#/components/schemas/Asset"
          description: "The vehicles that it proposes where the situation has none, as rows of the table fleet."
        undelivered:
          type: array
          items:
            $ref: "#/components/schemas/Shipment"
          description: "What centres do not get of the level's shipments, or else of their fair shares."
        itineraries:
          type: array
          items:
            $ref: "#/components/schemas/Itinerary"
        revision:
          type: string
          format: int64
          description: "From a server: the revision that it was planned for."
        complete:
          type: boolean
          description: "From a server: whether it follows a complete front, and its own search has ended."
        sequence:
          type: string
          format: int64
          description: "From a server: grows with each timetable of the operation."
        outdated:
          type: boolean
          description: "From a server: a newer revision exists."
    TimetableResult:
      type: object
      description: "Topic fairlift.timetable-results: transport answers plan."
      properties:
        solve:
          $ref: "#/components/schemas/Solve"
        outcome:
          type: string
          description: "\"planned\", \"impossible\", \"out-of-time\" or \"failed\"."
        timetable:
          $ref: "#/components/schemas/Timetable"
          description: "Notices alone, unless it was planned."
    TimetableTask:
      type: object
      description: "Topic fairlift.timetable-tasks: all that transport needs to plan a timetable. A SolveEnded cancels it."
      properties:
        solve:
          $ref: "#/components/schemas/Solve"
          description: Not the solve of any front.
        situation:
          $ref: "#/components/schemas/Situation"
        fairness:
          type: string
        scenario:
          type: string
        startTime:
          type: string
          format: date-time
        timeZone:
          type: string
        days:
          type: integer
          format: int32
        level:
          $ref: "#/components/schemas/Plan"
          description: The plan whose shipments to deliver.
        earlier:
          $ref: "#/components/schemas/Timetable"
          description: The timetable whose tours to keep. Absent for a cold start.
        firstOnly:
          type: boolean
          description: Answer with the first timetable that is found.
    Update:
      type: object
      description: "Topic fairlift.updates: ingestion accepted a situation or a report."
      properties:
        operation:
          type: string
        revision:
          type: string
          format: int64
        acceptedTime:
          type: string
          format: date-time
        sender:
          type: string
          description: Who sent it.
        situation:
          $ref: "#/components/schemas/Situation"
        report:
          $ref: "#/components/schemas/Report"
          description: "As it is applied, with no time later than its acceptance."
        ofLaterFormat:
          $ref: "#/components/schemas/Update"
          description: "Only on the topic, in place of an update that a plan service of format 1 would misread. Such a service sets it aside, and asks for it again."
        format:
          type: integer
          format: int32
          description: The format that it was accepted under. Absent means 1.
        asSent:
          $ref: "#/components/schemas/Report"
          description: "The report as it was sent, where that is not how it is applied."
        situationUpdate:
          $ref: "#/components/schemas/SituationUpdate"
          description: Set where the report is the differences of a whole situation.
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
          description: What its sender was told.
    Vehicle:
      type: object
      description: "A type of vehicle. Key: id."
      properties:
        id:
          type: string
        mode:
          type: string
          description: "\"road\", \"air\", \"water\", \"rail\" or \"trail\". Required."
        payloadKg:
          type: number
          format: double
          description: Required.
        volumeM3:
          type: number
          format: double
          description: Required.
        speedKmh:
          type: number
          format: double
          description: Required.
        handlingHours:
          type: number
          format: double
          description: "Loading and unloading, for each trip. Required."
        trips:
          type: integer
          format: int32
          description: The most trips of the whole type.
        hours:
          type: number
          format: double
          description: "The most busy hours of the whole type, return journeys included."
        rangeKm:
          type: number
          format: double
          description: The furthest that an aircraft can fly and come back from.
        costPerHour:
          type: number
          format: double
          description: The default is 1.
        dayStarts:
          type: string
          description: Its working day. The defaults are "06:00" and "18:00".
        dayEnds:
          type: string
    Waybill:
      type: object
      description: "An edition of a waybill. Key: id, which is its number."
      properties:
        id:
          type: string
        from:
          type: string
        to:
          type: string
        vehicle:
          type: string
        cargo:
          type: object
          additionalProperties:
            type: number
            format: double
        edition:
          type: integer
          format: int32
        route:
          type: array
          items:
            type: string
          description: "The ids of its roads, in order. A flight has none."
        scenario:
          type: string
          description: The road scenario that the route was chosen in.
        hours:
          type: number
          format: double
          description: How long the trip keeps its vehicle busy. The waybills of a tour share its hours.
        movement:
          type: string
        driver:
          type: string
        plate:
          type: string
        asset:
          type: string
          description: The rest is given only for a drop of a tour.
        tour:
          type: string
        drop:
          type: integer
          format: int32
        calls:
          type: array
          items:
            type: string
          description: "The centres where it stops after its store, in order. The last is its destination."
        startsAt:
          type: string
          description: "Where and when the asset sets off for the tour, and its roads from there to the first store. Only the waybills of that store have the roads."
        startTime:
          type: string
          format: date-time
        approach:
          type: array
          items:
            type: string
        leaveTime:
          type: string
          format: date-time
          description: "When it is planned to leave its store, to arrive, and to be unloaded."
        arriveTime:
          type: string
          format: date-time
        unloadedTime:
          type: string
          format: date-time
        approachCalls:
          type: array
          items:
            type: string
          description: "The centres where the asset stops on its way to the first store, which is the last of them."
        flownKm:
          type: number
          format: double
          description: "Of an aircraft that needs fuel stops: how far it has flown since its last, at this drop."
