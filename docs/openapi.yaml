# Written by proto/regenerate.
openapi: 3.1.0
info:
  title: Fairlift
  version: v1
  description: The HTTP twins of the gRPC calls in proto/. See reference/api.md.
security:
- token: []
paths:
  /v1/admin/dead-letters:
    get:
      operationId: listDeadLetters
      summary: fairlift.v1.DeadLetterService.ListDeadLetters
      description: Those of one operation come in the order in which they were set aside.
      parameters:
      - name: all
        in: query
        schema:
          type: boolean
        description: Also those that have been sent again.
      - name: pageSize
        in: query
        schema:
          type: integer
          format: int32
        description: "The default is 100, and the most 1000."
      - name: pageToken
        in: query
        schema:
          type: string
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListDeadLettersResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/admin/dead-letters/{id}/resend:
    post:
      operationId: resendDeadLetter
      parameters:
      - name: id
        in: path
        schema:
          type: string
        required: true
      summary: fairlift.v1.DeadLetterService.ResendDeadLetter
      description: "Puts a record back on its topic. For the work of a solve, which has ended without it, the operation is planned again instead."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ResendDeadLetterResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/admin/prune:
    post:
      operationId: pruneFronts
      summary: fairlift.v1.RetentionService.PruneFronts
      description: "Deletes old fronts and timetables. Situations and reports stay, and so does a front that a re-plan starts from."
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                operation:
                  type: string
                  description: The default is every operation.
                keep:
                  type: integer
                  format: int32
                  description: "How many of each operation's newest fronts stay, and how many of its timetables. At least 1."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PruneFrontsResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/admin/tokens:
    get:
      operationId: listTokens
      summary: fairlift.v1.AccessService.ListTokens
      description: "Those in the service's settings, then the stored ones by age. GET /v1/admin/tokens"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListTokensResponse"
        default:
          $ref: "#/components/responses/Error"
    post:
      operationId: createToken
      summary: fairlift.v1.AccessService.CreateToken
      description: Makes a token. Only this answer ever holds its secret. POST /v1/admin/tokens
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                name:
                  type: string
                role:
                  type: string
                operation:
                  type: string
                  description: Absent is all operations.
                expireTime:
                  type: string
                  format: date-time
                centres:
                  type: array
                  items:
                    type: string
                  description: "Limits it to these centres. That needs an operation, and the role \"read\" or \"report\". An older server passes over this field in gRPC, so check that the token in the answer has them."
                baseUrl:
                  type: string
                  description: "Where phones reach the server, such as \"https://relief.example.org\", for the links. The default is the address that this call was sent to."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateTokenResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/admin/tokens/{id}:
    delete:
      operationId: revokeToken
      parameters:
      - name: id
        in: path
        schema:
          type: string
        required: true
      summary: fairlift.v1.AccessService.RevokeToken
      description: "Ends a token and its open streams for good. DELETE /v1/admin/tokens/{id}"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RevokeTokenResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations:
    get:
      operationId: listOperations
      summary: fairlift.v1.OperationService.ListOperations
      description: "The operations, by id."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListOperationsResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}:
    put:
      operationId: putSituation
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: decimalMark
        in: query
        schema:
          type: string
      - name: dateOrder
        in: query
        schema:
          type: string
      - name: timeZone
        in: query
        schema:
          type: string
      - name: encoding
        in: query
        schema:
          type: string
      - name: joinKm
        in: query
        schema:
          type: string
      - name: estimateRoads
        in: query
        schema:
          type: string
      - name: roadSpeeds
        in: query
        schema:
          type: string
      - name: table
        in: query
        schema:
          type: string
      - name: id
        in: query
        schema:
          type: string
      - name: observedTime
        in: query
        schema:
          type: string
      - name: source
        in: query
        schema:
          type: string
      - name: formatVersion
        in: query
        schema:
          type: string
      - name: update
        in: query
        schema:
          type: boolean
        description: "If true, this is the twin of UpdateSituation."
      summary: fairlift.v1.IngestionService.PutSituation
      description: "Starts an operation, or starts it afresh. Its revisions go on counting."
      requestBody:
        required: true
        description: "JSON, a workbook, or CSV. The bytes tell which."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Situation"
          application/octet-stream: {}
          multipart/form-data:
            schema:
              type: object
              properties:
                situation:
                  description: The file of the situation.
                roads:
                  description: "Maps, as .osm.pbf or GeoJSON files."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PutSituationResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/alerts/acknowledge:
    post:
      operationId: acknowledgeAlert
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      summary: fairlift.v1.OperationService.AcknowledgeAlert
      description: Ends an alert that a coordinator has looked into. New facts raise it again.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                code:
                  type: string
                subject:
                  type: string
                  description: Empty for all alerts of that code.
                source:
                  type: string
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AcknowledgeAlertResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/balance:
    get:
      operationId: getBalance
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: centre
        in: query
        schema:
          type: string
        description: Adds this centre's stock cards.
      - name: commodity
        in: query
        schema:
          type: string
        description: Only this commodity.
      - name: lines
        in: query
        schema:
          type: integer
          format: int32
        description: "The most lines on a card, the latest. The default is 1000."
      summary: fairlift.v1.OperationService.GetBalance
      description: "Where all goods are, by commodity, and a centre's stock cards."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetBalanceResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/balance.xlsx:
    get:
      operationId: getBalanceWorkbook
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: centre
        in: query
        schema:
          type: string
        description: Adds this centre's stock cards.
      - name: commodity
        in: query
        schema:
          type: string
        description: Only this commodity.
      - name: lines
        in: query
        schema:
          type: integer
          format: int32
        description: "The most lines on a card, the latest. The default is 1000."
      summary: The balance as a workbook.
      responses:
        "200":
          description: Done.
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/balance.zip:
    get:
      operationId: getBalanceCsv
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: centre
        in: query
        schema:
          type: string
        description: Adds this centre's stock cards.
      - name: commodity
        in: query
        schema:
          type: string
        description: Only this commodity.
      - name: lines
        in: query
        schema:
          type: integer
          format: int32
        description: "The most lines on a card, the latest. The default is 1000."
      summary: The balance as CSV files.
      responses:
        "200":
          description: Done.
          content:
            application/zip: {}
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/cancellations:
    post:
      operationId: cancelDispatch
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      summary: fairlift.v1.OperationService.CancelDispatch
      description: "Voids a waybill, or records that a dispatch did not leave after all."
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                dispatch:
                  type: string
                observedTime:
                  type: string
                  format: date-time
                source:
                  type: string
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CancelDispatchResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/centres/{centre}:
    get:
      operationId: getCentre
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: centre
        in: path
        schema:
          type: string
        required: true
      summary: fairlift.v1.CentreService.GetCentre
      description: "What is coming, what to load, what is in store, and the roads nearby. Over HTTP its ETag changes only with news for this centre."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetCentreResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/diff:
    get:
      operationId: getDiff
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: from
        in: query
        schema:
          type: string
          format: int64
        description: The default is the revision of the front before `to`'s.
      - name: to
        in: query
        schema:
          type: string
          format: int64
        description: The default is the newest revision.
      - name: level
        in: query
        schema:
          type: integer
          format: int32
        description: "List the changed movements of this level only. The default is the followed level; 0 is all, and -1 none."
      summary: fairlift.v1.OperationService.GetDiff
      description: What changed between two revisions.
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetDiffResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/dispatches:
    get:
      operationId: listDispatches
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: centre
        in: query
        schema:
          type: string
        description: Only what leaves or reaches this centre.
      - name: state
        in: query
        schema:
          type: string
        description: Only those in this state.
      - name: pageSize
        in: query
        schema:
          type: integer
          format: int32
        description: "Here and below, the default is 100 and the most 1000."
      - name: pageToken
        in: query
        schema:
          type: string
      summary: fairlift.v1.OperationService.ListDispatches
      description: The latest to leave come first.
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListDispatchesResponse"
        default:
          $ref: "#/components/responses/Error"
    post:
      operationId: dispatchMovement
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      summary: fairlift.v1.OperationService.DispatchMovement
      description: "Records that a waybill, or trips of a planned movement, have left. Fails with FAILED_PRECONDITION where a road of theirs has closed, the waybill is void, or the movement's cargo or trips are gone. A load off the plan is a report with a row of `dispatches`."
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                movement:
                  type: string
                  description: The movement's id. Empty where `id` is the number of a waybill.
                id:
                  type: string
                  description: "The number of a waybill, or an id for the new dispatch. With one, sending the call again is harmless."
                trips:
                  type: integer
                  format: int32
                  description: The default is all that have not left yet.
                level:
                  type: integer
                  format: int32
                  description: The default is the followed level.
                expectedCargo:
                  type: object
                  additionalProperties:
                    type: number
                    format: double
                  description: "What the caller saw that these trips would carry. If a re-plan has changed that, the call fails with ABORTED. Empty accepts the newest plan's."
                observedTime:
                  type: string
                  format: date-time
                source:
                  type: string
                cargo:
                  type: object
                  additionalProperties:
                    type: number
                    format: double
                  description: All that was really loaded. Empty is what the waybill or the plan says.
                driver:
                  type: string
                plate:
                  type: string
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DispatchMovementResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/events:
    get:
      operationId: watchFront
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: Last-Event-ID
        in: header
        schema:
          type: string
      - name: afterSequence
        in: query
        schema:
          type: string
          format: int64
        description: "To resume: the sequence of the last summary received. What was missed comes first, as the last front of each revision. By default the stream begins with the newest front."
      summary: fairlift.v1.PlanService.WatchFront
      description: Tells of each new front until the caller hangs up. Waits for an operation that has none yet.
      responses:
        "200":
          description: Server-sent events. The schema is that of each event's data.
          content:
            text/event-stream:
              schema:
                $ref: "#/components/schemas/FrontSummary"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/follow:
    post:
      operationId: follow
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      summary: fairlift.v1.OperationService.Follow
      description: "Chooses the level to act on, or says which road scenario has come true."
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                level:
                  type: integer
                  format: int32
                  description: Each stays as it is unless it is given.
                scenario:
                  type: string
                  description: Empty text plans for all road scenarios again.
                observedTime:
                  type: string
                  format: date-time
                  description: "Here and below, the default is now."
                source:
                  type: string
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FollowResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/front:
    get:
      operationId: getFront
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: revision
        in: query
        schema:
          type: string
          format: int64
        description: The default is the newest front. Revisions that were planned together have only the last's.
      summary: fairlift.v1.PlanService.GetFront
      description: "Fails with NOT_FOUND before the first front. Where there is no plan, the front's notices say why."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Front"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/front.geojson:
    get:
      operationId: getMap
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: revision
        in: query
        schema:
          type: string
      - name: level
        in: query
        schema:
          type: string
      - name: scenario
        in: query
        schema:
          type: string
      summary: A map of one plan.
      responses:
        "200":
          description: Done.
          content:
            application/geo+json: {}
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/front.html:
    get:
      operationId: getPage
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: revision
        in: query
        schema:
          type: string
      - name: level
        in: query
        schema:
          type: string
      - name: scenario
        in: query
        schema:
          type: string
      summary: The front as one page.
      responses:
        "200":
          description: Done.
          content:
            text/html: {}
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/front.xlsx:
    get:
      operationId: getWorkbook
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: revision
        in: query
        schema:
          type: string
      - name: level
        in: query
        schema:
          type: string
      - name: scenario
        in: query
        schema:
          type: string
      summary: The front as a workbook.
      responses:
        "200":
          description: Done.
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/front.zip:
    get:
      operationId: getCsv
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: revision
        in: query
        schema:
          type: string
      summary: The front's sheets as CSV files.
      responses:
        "200":
          description: Done.
          content:
            application/zip: {}
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/fronts:
    get:
      operationId: listFronts
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: pageSize
        in: query
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        schema:
          type: string
      summary: fairlift.v1.OperationService.ListFronts
      description: "The last front of each revision that was planned, the newest first."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListFrontsResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/history:
    get:
      operationId: listReports
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: pageSize
        in: query
        schema:
          type: integer
          format: int32
      - name: pageToken
        in: query
        schema:
          type: string
      - name: afterRevision
        in: query
        schema:
          type: string
          format: int64
        description: Stop above this revision.
      summary: fairlift.v1.OperationService.ListReports
      description: "The accepted situations and reports, the newest first."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListReportsResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/movements:
    get:
      operationId: listMovements
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: level
        in: query
        schema:
          type: integer
          format: int32
        description: "The default is the followed level, else the fairest."
      - name: scenario
        in: query
        schema:
          type: string
        description: Only this road scenario.
      - name: centre
        in: query
        schema:
          type: string
        description: Only what leaves or reaches this centre.
      - name: pageSize
        in: query
        schema:
          type: integer
          format: int32
        description: "The default is 100, and the most 1000."
      - name: pageToken
        in: query
        schema:
          type: string
        description: "From the page before, whose other fields must be repeated."
      summary: fairlift.v1.PlanService.ListMovements
      description: "The movements of one plan of the newest front. Fails with ABORTED where the front that the first page came from has been improved since: start again from the first page."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListMovementsResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/orders:
    get:
      operationId: getOrders
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: centre
        in: query
        schema:
          type: string
        description: "Without one, `to_send` and `under_way` are those of all centres."
      - name: scenario
        in: query
        schema:
          type: string
        description: "The default is the one that has come true, else the likeliest."
      summary: fairlift.v1.OperationService.GetOrders
      description: "What one centre must send, and what it should expect."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetOrdersResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/overview:
    get:
      operationId: getOverview
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: level
        in: query
        schema:
          type: integer
          format: int32
        description: "The default is the followed level. For one that the front leaves out, the next fairer is given."
      summary: fairlift.v1.PlanService.GetOverview
      description: "The newest front as a map and tables need it, with the movements of one level."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Overview"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/receipts:
    post:
      operationId: confirmReceipt
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      summary: fairlift.v1.OperationService.ConfirmReceipt
      description: Records what arrived.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                dispatch:
                  type: string
                cargo:
                  type: object
                  additionalProperties:
                    type: number
                    format: double
                  description: "What arrived of each commodity. Without a part, one that is left out here arrived in full. With a part, empty is all that is still under way."
                observedTime:
                  type: string
                  format: date-time
                source:
                  type: string
                part:
                  type: string
                  description: Names an instalment. The same part again corrects it.
                last:
                  type: boolean
                  description: No more will come after this instalment.
                centre:
                  type: string
                  description: "Where it was unloaded, if not at its destination."
                time:
                  type: string
                  format: date-time
                  description: "When it arrived. Unlike observed_time, it corrects the time of an earlier receipt."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConfirmReceiptResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/reports:
    post:
      operationId: submitReport
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: decimalMark
        in: query
        schema:
          type: string
      - name: dateOrder
        in: query
        schema:
          type: string
      - name: timeZone
        in: query
        schema:
          type: string
      - name: encoding
        in: query
        schema:
          type: string
      - name: joinKm
        in: query
        schema:
          type: string
      - name: estimateRoads
        in: query
        schema:
          type: string
      - name: roadSpeeds
        in: query
        schema:
          type: string
      - name: table
        in: query
        schema:
          type: string
      - name: id
        in: query
        schema:
          type: string
      - name: observedTime
        in: query
        schema:
          type: string
      - name: source
        in: query
        schema:
          type: string
      - name: formatVersion
        in: query
        schema:
          type: string
      summary: fairlift.v1.IngestionService.SubmitReport
      description: "The same report again changes nothing, and gets the first answer. Fails with ALREADY_EXISTS where its id was used for other content, and NOT_FOUND where the operation has no situation."
      requestBody:
        required: true
        description: "JSON, a workbook, or CSV. The bytes tell which."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Report"
          application/octet-stream: {}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SubmitReportResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/situation:
    get:
      operationId: getSituation
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: revision
        in: query
        schema:
          type: string
          format: int64
        description: "The default is the newest, which may be ahead of the newest front."
      summary: fairlift.v1.PlanService.GetSituation
      description: "The situation with its reports folded in, as it is planned."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Situation"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/status:
    get:
      operationId: getStatus
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      summary: fairlift.v1.OperationService.GetStatus
      description: "Whether the front is up to date, and what needs attention. It never waits for a solve."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OperationStatus"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/status/events:
    get:
      operationId: watchStatus
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      summary: fairlift.v1.OperationService.WatchStatus
      description: "The status now, and again whenever it changes."
      responses:
        "200":
          description: Server-sent events. The schema is that of each event's data.
          content:
            text/event-stream:
              schema:
                $ref: "#/components/schemas/OperationStatus"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/sweep:
    post:
      operationId: sweep
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      summary: fairlift.v1.AdviceService.Sweep
      description: "Plans the newest revision with one thing varied. POST /v1/operations/{operation}/sweep"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                study:
                  type: string
                  description: "\"priority\", \"stock\", \"availability\", \"disruption\" or \"fleet\". Empty is all that apply."
                centre:
                  type: string
                  description: "Whose priority or stock is varied, and whose need met is given."
                commodity:
                  type: string
                road:
                  type: string
                  description: The road whose availability is varied. Empty is all.
                vehicle:
                  type: string
                  description: The type whose trips and hours are varied. Empty is all.
                values:
                  type: array
                  items:
                    type: number
                    format: double
                  description: "Up to 25, in place of the study's own."
                levels:
                  type: integer
                  format: int32
                  description: "To plan at each point. The default is the fairest alone, and up to five for \"disruption\"."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SweepResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/timetable:
    get:
      operationId: getTimetable
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: asset
        in: query
        schema:
          type: string
        description: Only this asset's itinerary. The totals stay those of the whole timetable.
      - name: centre
        in: query
        schema:
          type: string
        description: "Only the itineraries that load or unload here, and what this centre does not get. A token that is limited to centres must give one, and gets only the stops there, with no totals or notices."
      - name: revision
        in: query
        schema:
          type: string
          format: int64
        description: The default is the newest timetable. Else it is the last of this revision.
      summary: fairlift.v1.TimetableService.GetTimetable
      description: "Fails with NOT_FOUND without a fleet, and before the first timetable. Where none could be planned, it has no itineraries and its notices say why."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Timetable"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/timetable.html:
    get:
      operationId: getTimetablePage
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: revision
        in: query
        schema:
          type: string
      summary: The timetable as one page.
      responses:
        "200":
          description: Done.
          content:
            text/html: {}
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/timetable.xlsx:
    get:
      operationId: getTimetableWorkbook
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: revision
        in: query
        schema:
          type: string
      summary: The timetable as a workbook.
      responses:
        "200":
          description: Done.
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/timetable/arrivals:
    get:
      operationId: getArrivals
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: revision
        in: query
        schema:
          type: string
      - name: centre
        in: query
        schema:
          type: string
      summary: A sheet for each centre that receives.
      responses:
        "200":
          description: Done.
          content:
            text/html: {}
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/timetable/day-sheets:
    get:
      operationId: getDaySheets
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: revision
        in: query
        schema:
          type: string
      summary: A sheet for each driver and day.
      responses:
        "200":
          description: Done.
          content:
            text/html: {}
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/timetable/events:
    get:
      operationId: watchTimetable
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: Last-Event-ID
        in: header
        schema:
          type: string
      - name: afterSequence
        in: query
        schema:
          type: string
          format: int64
        description: "To resume: the sequence of the last summary received. By default the stream begins with the newest timetable."
      summary: fairlift.v1.TimetableService.WatchTimetable
      description: Tells of each new timetable until the caller hangs up. A slow reader skips to the newest.
      responses:
        "200":
          description: Server-sent events. The schema is that of each event's data.
          content:
            text/event-stream:
              schema:
                $ref: "#/components/schemas/TimetableSummary"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/timetable/loading-lists:
    get:
      operationId: getLoadingLists
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: revision
        in: query
        schema:
          type: string
      - name: centre
        in: query
        schema:
          type: string
      summary: A sheet for each store and day.
      responses:
        "200":
          description: Done.
          content:
            text/html: {}
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/timetable/overview:
    get:
      operationId: getTimetableOverview
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: revision
        in: query
        schema:
          type: string
          format: int64
        description: The default is the newest timetable. Else it is the last of this revision.
      summary: fairlift.v1.TimetableService.GetTimetableOverview
      description: The timetable as a chart and a map need it.
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TimetableOverview"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/waybills:
    get:
      operationId: getWaybills
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: centre
        in: query
        schema:
          type: string
        description: Only what leaves this centre.
      - name: id
        in: query
        schema:
          type: string
        description: "Only this waybill, whatever its state."
      - name: state
        in: query
        schema:
          type: string
        description: "Only waybills in this state, or \"draft\". The default is those that are issued, then the drafts."
      - name: revision
        in: query
        schema:
          type: string
          format: int64
        description: The plan that the drafts are of. The default is the followed one in the newest front. With a revision there are only drafts.
      - name: level
        in: query
        schema:
          type: integer
          format: int32
      - name: scenario
        in: query
        schema:
          type: string
      - name: lang
        in: query
        schema:
          type: string
        description: The code of a language that the server has a message file for. The default is "en".
      summary: "Waybills and drafts, to print."
      responses:
        "200":
          description: Done.
          content:
            text/html: {}
        default:
          $ref: "#/components/responses/Error"
    post:
      operationId: issueWaybills
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      summary: fairlift.v1.OperationService.IssueWaybills
      description: "Issues a waybill for each trip of the followed plan that has none. Each holds its cargo and its trip from then on. Notices name the trips that were held back. With a fleet, it issues whole tours of the newest timetable, with a waybill for each drop and store."
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                centre:
                  type: string
                  description: "Only the trips that leave this centre, or the assets whose next tour loads there."
                movement:
                  type: string
                  description: Only those of this movement. The call then fails with FAILED_PRECONDITION if none can be issued.
                trips:
                  type: integer
                  format: int32
                  description: At most so many.
                requestId:
                  type: string
                  description: "Chosen by the caller. The same again issues nothing new, and gets the same waybills."
                driver:
                  type: string
                  description: Printed on each of them.
                plate:
                  type: string
                source:
                  type: string
                asset:
                  type: string
                  description: Only the tours of this asset of the fleet. The call then fails with FAILED_PRECONDITION if none can be issued.
                tours:
                  type: integer
                  format: int32
                  description: The next so many tours of each asset. The default is 1.
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/IssueWaybillsResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/waybills/reissue:
    post:
      operationId: reissueWaybill
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      summary: fairlift.v1.OperationService.ReissueWaybill
      description: "The same number and cargo by the route that is open now, as the next edition."
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                id:
                  type: string
                  description: Its number.
                edition:
                  type: integer
                  format: int32
                  description: "The edition that is to be replaced. If it has been already, the call changes nothing."
                driver:
                  type: string
                  description: Each stays as it is unless it is given.
                plate:
                  type: string
                source:
                  type: string
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReissueWaybillResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/what-if:
    post:
      operationId: whatIf
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: decimalMark
        in: query
        schema:
          type: string
      - name: dateOrder
        in: query
        schema:
          type: string
      - name: timeZone
        in: query
        schema:
          type: string
      - name: encoding
        in: query
        schema:
          type: string
      - name: joinKm
        in: query
        schema:
          type: string
      - name: estimateRoads
        in: query
        schema:
          type: string
      - name: roadSpeeds
        in: query
        schema:
          type: string
      - name: table
        in: query
        schema:
          type: string
      - name: id
        in: query
        schema:
          type: string
      - name: observedTime
        in: query
        schema:
          type: string
      - name: source
        in: query
        schema:
          type: string
      - name: formatVersion
        in: query
        schema:
          type: string
      summary: fairlift.v1.AdviceService.WhatIf
      description: "Plans a report without applying it. POST /v1/operations/{operation}/what-if"
      requestBody:
        required: true
        description: "JSON, a workbook, or CSV. The bytes tell which."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Report"
          application/octet-stream: {}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WhatIfResponse"
        default:
          $ref: "#/components/responses/Error"
  /v1/operations/{operation}/why:
    get:
      operationId: why
      parameters:
      - name: operation
        in: path
        schema:
          type: string
        required: true
      - name: level
        in: query
        schema:
          type: integer
          format: int32
        description: "The default is the followed level, else the fairest."
      - name: centre
        in: query
        schema:
          type: string
        description: Only this centre.
      - name: commodity
        in: query
        schema:
          type: string
        description: Only this commodity.
      - name: remedies
        in: query
        schema:
          type: boolean
        description: "Whether to try remedies too, which takes up to seven solves of one level."
      summary: fairlift.v1.AdviceService.Why
      description: "Why the newest front leaves centres short, and what would help. GET /v1/operations/{operation}/why"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WhyResponse"
        default:
          $ref: "#/components/responses/Error"
components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
  responses:
    Error:
      description: A refusal or a failure.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
  schemas:
    AcknowledgeAlertResponse:
      type: object
      properties:
        revision:
          type: string
          format: int64
        alerts:
          type: array
          items:
            $ref: "#/components/schemas/Alert"
          description: Those that it ended.
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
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
    Alert:
      type: object
      description: Something that a coordinator should look into.
      properties:
        code:
          type: string
          description: Such as "waybill-blocked" or "over-receipt". docs/reference/codes.md lists them.
        subject:
          type: string
          description: "The id of the movement, dispatch, centre, commodity, vehicle or report."
        message:
          type: string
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
    CancelDispatchResponse:
      type: object
      properties:
        revision:
          type: string
          format: int64
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
    CausePart:
      type: object
      properties:
        cause:
          type: string
          description: "\"no-stock\", \"no-way-in\", \"no-fleet\" or \"level\"."
        amount:
          type: number
          format: double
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
    CentreLoad:
      type: object
      description: Cargo from one centre to another.
      properties:
        id:
          type: string
          description: "The number of its waybill, or the id of its dispatch. Empty while it is only planned."
        state:
          type: string
          description: "\"planned\", \"issued\", \"under-way\" or \"received\"."
        otherCentre:
          type: string
          description: The name of the centre at the other end.
        vehicle:
          type: string
          description: "Its asset of the fleet, or else its type of vehicle."
        trips:
          type: integer
          format: int32
        cargo:
          type: object
          additionalProperties:
            type: number
            format: double
          description: Units by commodity.
        received:
          type: object
          additionalProperties:
            type: number
            format: double
          description: What its instalments have brought.
        arriveTime:
          type: string
          format: date-time
          description: "When it is expected, or was received. Without a fleet, that is known only once it has left."
        drop:
          type: integer
          format: int32
          description: "Its place among its tour's drops, from 1; else 0."
        warning:
          type: string
          description: Set where a road of its way has closed.
        driver:
          type: string
        plate:
          type: string
        late:
          type: boolean
    CentreLoading:
      type: object
      description: "What one vehicle takes on at one stop, or all the trips of a planned movement."
      properties:
        loads:
          type: array
          items:
            $ref: "#/components/schemas/CentreLoad"
          description: "In the order of loading, so the last drop comes first."
        leaveTime:
          type: string
          format: date-time
          description: Absent without a fleet.
    CentreStock:
      type: object
      description: What a centre holds of one commodity.
      properties:
        commodity:
          type: string
        name:
          type: string
        unit:
          type: string
        quantity:
          type: number
          format: double
          description: In the store now.
        onWaybills:
          type: number
          format: double
          description: The part of it that issued waybills are to take.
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
    CommodityBalance:
      type: object
      description: "Where all of one commodity is: opening + inflows = stock + under_way + handed_out + lost + corrected."
      properties:
        commodity:
          type: string
        name:
          type: string
        unit:
          type: string
        opening:
          type: number
          format: double
          description: The stock of the whole situation.
        inflows:
          type: number
          format: double
          description: "Donations, and what was received beyond what was sent."
        stock:
          type: number
          format: double
          description: In the stores. One from which more has left than it held counts as below 0.
        underWay:
          type: number
          format: double
        handedOut:
          type: number
          format: double
        lost:
          type: number
          format: double
          description: In stores and on the way.
        corrected:
          type: number
          format: double
          description: "What counts found missing, less what they found over."
        onWaybills:
          type: number
          format: double
          description: The part of `stock` that issued waybills hold.
        overReceived:
          type: number
          format: double
          description: The part of `inflows` that was received beyond what was sent.
        lostOnTheWay:
          type: number
          format: double
          description: The part of `lost` that was sent and never received.
    ConfirmReceiptResponse:
      type: object
      properties:
        revision:
          type: string
          format: int64
        dispatch:
          $ref: "#/components/schemas/Departure"
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
    CreateTokenResponse:
      type: object
      properties:
        token:
          $ref: "#/components/schemas/Token"
        secret:
          type: string
          description: What follows "Bearer" in a call.
        links:
          type: array
          items:
            $ref: "#/components/schemas/FieldLink"
          description: One for each of the token's centres. They hold the secret too.
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
    DeadLetter:
      type: object
      description: A record that was set aside.
      properties:
        id:
          type: string
        topic:
          type: string
          description: The topic that it came from.
        operation:
          type: string
          description: Its key; empty where it has none.
        reason:
          type: string
        time:
          type: string
          format: date-time
        sizeBytes:
          type: integer
          format: int32
        resent:
          type: boolean
          description: "It has been sent again. If that failed too, there is a newer letter."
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
    Departure:
      type: object
      description: "A waybill or another dispatch, with what became of it."
      properties:
        id:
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
        movement:
          type: string
          description: The planned movement; empty off the plan.
        state:
          type: string
          description: "\"issued\", \"under-way\", \"received\" or \"cancelled\"."
        leftTime:
          type: string
          format: date-time
          description: Absent for a waybill that has not left.
        receivedTime:
          type: string
          format: date-time
        received:
          type: object
          additionalProperties:
            type: number
            format: double
          description: All its instalments together.
        warning:
          type: string
          description: Set where a road of its way has closed.
        route:
          type: array
          items:
            type: string
          description: "Of a waybill: the ids of its roads, and its edition from 1. Else empty and 0."
        edition:
          type: integer
          format: int32
        issuedTime:
          type: string
          format: date-time
          description: Of that edition.
        driver:
          type: string
        plate:
          type: string
        instalments:
          type: array
          items:
            $ref: "#/components/schemas/Instalment"
          description: In the order of arrival.
        asset:
          type: string
          description: The rest is set only for a waybill of a tour. This is its asset of the fleet.
        tour:
          type: string
          description: An id that all the waybills of its tour share.
        drop:
          type: integer
          format: int32
          description: "Its place among the tour's drops, from 1, and how many those are."
        drops:
          type: integer
          format: int32
        plannedLeaveTime:
          type: string
          format: date-time
          description: "As printed: when it leaves its store, and when it reaches its destination."
        plannedArriveTime:
          type: string
          format: date-time
        expectedArriveTime:
          type: string
          format: date-time
          description: "The planned arrival, moved by what has been reported of its asset. Absent once it has arrived."
        late:
          type: boolean
          description: "Whether it is still to arrive and its tour has the alert tour-late, or tour-blocked. An acknowledgement changes neither."
        blocked:
          type: boolean
        calls:
          type: array
          items:
            type: string
          description: "The centres where it stops after its store, in order. The last is its destination."
        startsAt:
          type: string
          description: "Where the asset sets off for the tour. The waybills of its first store also have the roads from there, and the centres where it stops, of which that store is the last."
        approach:
          type: array
          items:
            type: string
        approachCalls:
          type: array
          items:
            type: string
        timeZone:
          type: string
          description: "That of the operation's settings, in which people should be shown these times."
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
    DispatchMovementResponse:
      type: object
      properties:
        revision:
          type: string
          format: int64
        dispatch:
          $ref: "#/components/schemas/Departure"
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
          description: "What is doubted, and what changed nothing and why."
    ErrorResponse:
      type: object
      description: The body of an HTTP error.
      properties:
        code:
          type: string
          description: "The gRPC status, such as \"NOT_FOUND\"."
        message:
          type: string
        reason:
          type: string
          description: "A fixed name for the cause, such as \"TOKEN_REVOKED\". In gRPC it is in google.rpc.ErrorInfo."
        faults:
          type: array
          items:
            $ref: "#/components/schemas/Fault"
          description: Each error in the input. In gRPC they are in google.rpc.BadRequest.
    Fault:
      type: object
      description: "One error in the input, and where it is. Parts that do not apply are empty or 0."
      properties:
        field:
          type: string
          description: "The path to it, such as \"stock[2].quantity\" or \"pageSize\". In a spreadsheet, whose rows are no list, it is such as \"stock.quantity\"."
        description:
          type: string
          description: "What is wrong there, such as \"-5 must not be negative\"."
        table:
          type: string
          description: "Such as \"stock\", \"remove.stock\" or \"settings\"."
        row:
          type: integer
          format: int32
          description: Counted from 1. In a spreadsheet it is the row's own number.
        column:
          type: string
          description: "The table's name for the column, such as \"quantity\"."
        sheet:
          type: string
          description: "The sheet of a workbook, or the CSV file."
        cell:
          type: string
          description: Such as "C4".
    FieldLink:
      type: object
      description: "The way to a centre's field page, to hand to a storekeeper."
      properties:
        centre:
          type: string
        url:
          type: string
        qrSvg:
          type: string
          description: "The url as a QR code: a whole SVG document. Empty where the url is too long for one."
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
    FollowResponse:
      type: object
      properties:
        revision:
          type: string
          format: int64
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
    FrontDiff:
      type: object
      description: How two fronts differ.
      properties:
        levels:
          type: array
          items:
            $ref: "#/components/schemas/LevelDiff"
    FrontSummary:
      type: object
      description: A front without its shipments and movements.
      properties:
        sequence:
          type: string
          format: int64
          description: Grows with each front of the operation.
        revision:
          type: string
          format: int64
        complete:
          type: boolean
          description: Whether no level will change any more for this revision. A front that a newer revision overtakes may never be complete.
        outcome:
          type: string
          description: "\"planned\"; or, where there is no plan, \"impossible\", \"out-of-time\" or \"failed\"."
        fairness:
          type: string
        method:
          type: string
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
        plans:
          type: array
          items:
            $ref: "#/components/schemas/PlanSummary"
        plannedTime:
          type: string
          format: date-time
    GetBalanceResponse:
      type: object
      properties:
        revision:
          type: string
          format: int64
        commodities:
          type: array
          items:
            $ref: "#/components/schemas/CommodityBalance"
          description: "Of the whole operation, by id."
        cards:
          type: array
          items:
            $ref: "#/components/schemas/StockCard"
          description: One for each commodity that the centre has had or awaits.
        timeZone:
          type: string
          description: "That of the operation's settings, in which people should be shown these times."
    GetCentreResponse:
      type: object
      properties:
        revision:
          type: string
          format: int64
          description: The newest of the operation.
        name:
          type: string
          description: The centre's.
        timeZone:
          type: string
          description: "That of the operation's settings, such as \"Asia/Kathmandu\"."
        coming:
          type: array
          items:
            $ref: "#/components/schemas/CentreLoad"
          description: "What has a waybill or is under way, the soonest first, and then the next 20 planned loads."
        toLoad:
          type: array
          items:
            $ref: "#/components/schemas/CentreLoading"
          description: "What has waybills, the soonest first, and then the next 20 planned loadings."
        received:
          type: array
          items:
            $ref: "#/components/schemas/CentreLoad"
          description: "The last 20 loads that were received here, the latest first."
        stock:
          type: array
          items:
            $ref: "#/components/schemas/CentreStock"
          description: "One for each commodity of the operation, by name."
        roads:
          type: array
          items:
            $ref: "#/components/schemas/NearbyRoad"
          description: "At most 60, the nearest first, with at most 4 stretches of one name."
    GetDiffResponse:
      type: object
      properties:
        diff:
          $ref: "#/components/schemas/FrontDiff"
        fromFront:
          type: string
          format: int64
          description: "The revisions whose fronts were compared: the last that had one, up to `from` and up to `to`."
        toFront:
          type: string
          format: int64
        reports:
          type: array
          items:
            $ref: "#/components/schemas/HistoryEntry"
          description: "Those after the earlier of `from` and `to` up to the later, the newest first; at most 100."
        nextPageToken:
          type: string
          description: "For ListReports, where there are more."
        timetable:
          $ref: "#/components/schemas/TimetableDiff"
          description: Between the last timetables up to `from` and up to `to`. Absent unless there are both.
        timeZone:
          type: string
          description: "That of the operation's settings, in which people should be shown these times."
    GetOrdersResponse:
      type: object
      properties:
        toSend:
          type: array
          items:
            $ref: "#/components/schemas/Movement"
          description: "Of the followed level, without the trips that have left or have a waybill."
        toExpect:
          type: array
          items:
            $ref: "#/components/schemas/Movement"
        underWay:
          type: array
          items:
            $ref: "#/components/schemas/Departure"
          description: Dispatches to this centre that have not arrived.
        level:
          type: integer
          format: int32
        scenario:
          type: string
        revision:
          type: string
          format: int64
          description: Of the front. Both are 0 before the first.
        sequence:
          type: string
          format: int64
        outdated:
          type: boolean
        issued:
          type: array
          items:
            $ref: "#/components/schemas/Departure"
          description: Waybills from or to this centre that have not left.
    HistoryEntry:
      type: object
      description: One revision of an operation.
      properties:
        revision:
          type: string
          format: int64
        acceptedTime:
          type: string
          format: date-time
        report:
          $ref: "#/components/schemas/Report"
          description: "As it was sent. Absent for a whole situation, which GetSituation has; for an update, its differences."
        summary:
          type: string
          description: "What it holds, for people."
        sender:
          type: string
          description: "Who sent it: \"NAME (token ID)\", \"NAME (OIDC)\" or \"feed\". Unlike a report's source, no sender can choose it. Empty where it was stored before there were tokens."
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
          description: What the sender was told.
    Instalment:
      type: object
      description: "A part of a load that has arrived, or all of it."
      properties:
        part:
          type: string
        centre:
          type: string
          description: Where it was unloaded.
        cargo:
          type: object
          additionalProperties:
            type: number
            format: double
        time:
          type: string
          format: date-time
    IssueWaybillsResponse:
      type: object
      properties:
        revision:
          type: string
          format: int64
        dispatches:
          type: array
          items:
            $ref: "#/components/schemas/Departure"
          description: By number.
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
          description: "Which trips got no waybill, and why."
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
    LevelDiff:
      type: object
      description: How the plans of one level differ. Trips are counted over all road scenarios.
      properties:
        level:
          type: integer
          format: int32
        before:
          $ref: "#/components/schemas/PlanSummary"
          description: Absent where that front has no such level.
        after:
          $ref: "#/components/schemas/PlanSummary"
        shortfallChange:
          type: number
          format: double
          description: After less before; 0 unless both have the level.
        costChange:
          type: number
          format: double
        tripsAdded:
          type: integer
          format: int32
        tripsDropped:
          type: integer
          format: int32
        tripsChanged:
          type: integer
          format: int32
          description: "They still go, with another load."
        tripsUnchanged:
          type: integer
          format: int32
          description: "They still go, with the same load and by the same roads."
        changes:
          type: array
          items:
            $ref: "#/components/schemas/MovementChange"
        tripsRerouted:
          type: integer
          format: int32
          description: "They still go, by other roads. One that also has another load counts in both."
    ListDeadLettersResponse:
      type: object
      properties:
        letters:
          type: array
          items:
            $ref: "#/components/schemas/DeadLetter"
        nextPageToken:
          type: string
    ListDispatchesResponse:
      type: object
      properties:
        dispatches:
          type: array
          items:
            $ref: "#/components/schemas/Departure"
        nextPageToken:
          type: string
        revision:
          type: string
          format: int64
    ListFrontsResponse:
      type: object
      properties:
        fronts:
          type: array
          items:
            $ref: "#/components/schemas/FrontSummary"
        nextPageToken:
          type: string
        timeZone:
          type: string
          description: "That of the operation's settings, in which people should be shown these times."
    ListMovementsResponse:
      type: object
      properties:
        movements:
          type: array
          items:
            $ref: "#/components/schemas/Movement"
        nextPageToken:
          type: string
          description: Empty on the last page.
        revision:
          type: string
          format: int64
        level:
          type: integer
          format: int32
        totalSize:
          type: integer
          format: int32
          description: Over all pages.
        outdated:
          type: boolean
          description: A newer revision exists.
    ListOperationsResponse:
      type: object
      properties:
        operations:
          type: array
          items:
            type: string
    ListReportsResponse:
      type: object
      properties:
        reports:
          type: array
          items:
            $ref: "#/components/schemas/HistoryEntry"
        nextPageToken:
          type: string
        timeZone:
          type: string
          description: "That of the operation's settings, in which people should be shown these times."
    ListTokensResponse:
      type: object
      properties:
        tokens:
          type: array
          items:
            $ref: "#/components/schemas/Token"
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
    MoreFleet:
      type: object
      description: What one more vehicle adds to its type's limits. 0 where the type has no such limit.
      properties:
        vehicle:
          type: string
        trips:
          type: integer
          format: int32
        hours:
          type: number
          format: double
    MoreStock:
      type: object
      properties:
        centre:
          type: string
          description: Where it is delivered.
        commodity:
          type: string
        quantity:
          type: number
          format: double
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
    MovementChange:
      type: object
      description: "A movement that was added (no `before`), dropped (no `after`), changed or rerouted."
      properties:
        before:
          $ref: "#/components/schemas/Movement"
        after:
          $ref: "#/components/schemas/Movement"
        roadsBefore:
          type: array
          items:
            type: string
          description: "The ids of its roads, in order. Empty for a flight, and where that plan lacks the movement."
        roadsAfter:
          type: array
          items:
            type: string
        routeBefore:
          type: string
          description: "The same routes for a person to read, as a few named roads."
        routeAfter:
          type: string
    NearbyRoad:
      type: object
      description: "A road, or a stretch of one, near a centre."
      properties:
        id:
          type: string
        name:
          type: string
        from:
          type: string
          description: The names of its nearer and its farther end. Empty for a junction of a map.
        to:
          type: string
        kmAway:
          type: number
          format: double
          description: How far along the roads it begins. A road of unknown length counts as 0.
        km:
          type: number
          format: double
          description: Absent where only its hours are known.
        closed:
          type: boolean
          description: In the road scenario that is acted on.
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
    OpenRoads:
      type: object
      description: "Open to every vehicle at full speed, in every road scenario."
      properties:
        roads:
          type: array
          items:
            type: string
    OperationStatus:
      type: object
      description: Where an operation stands.
      properties:
        revision:
          type: string
          format: int64
          description: The newest revision.
        frontRevision:
          type: string
          format: int64
          description: Of the newest front. Both are 0 before the first.
        frontSequence:
          type: string
          format: int64
        outdated:
          type: boolean
          description: The front is for an older revision.
        planning:
          type: boolean
          description: A better or newer front is on its way.
        chosenLevel:
          type: integer
          format: int32
          description: As chosen; 0 until one is.
        level:
          type: integer
          format: int32
          description: The level of the newest front that is acted on; 0 where it has no plan.
        scenario:
          type: string
          description: "The road scenario that has come true, if one has."
        alerts:
          type: array
          items:
            $ref: "#/components/schemas/Alert"
          description: At most 1000 of each code.
        moreAlerts:
          type: integer
          format: int32
          description: How many that leaves out.
        assume:
          type: string
          description: "The road scenario that is assumed. Absent where none is, or where one has come true."
    Overview:
      type: object
      description: "A front with its situation, worked out for showing: shares of need met, routes and fleet use. Shares run from 0 to 1. An index counts from 0 in the list that its field names, and \"by commodity\" or \"by scenario\" is in the order of those lists."
      properties:
        name:
          type: string
        revision:
          type: string
          format: int64
          description: As in Front; 0 for a file.
        sequence:
          type: string
          format: int64
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
        commodities:
          type: array
          items:
            $ref: "#/components/schemas/Overview.Good"
        vehicles:
          type: array
          items:
            $ref: "#/components/schemas/Overview.VehicleType"
        scenarios:
          type: array
          items:
            $ref: "#/components/schemas/Overview.RoadScenario"
        sites:
          type: array
          items:
            $ref: "#/components/schemas/Overview.Site"
          description: "The centres, and after them the junctions."
        roads:
          type: array
          items:
            $ref: "#/components/schemas/Overview.Way"
        choices:
          type: array
          items:
            $ref: "#/components/schemas/Overview.Choice"
          description: "Doing nothing, and then each level."
        details:
          type: array
          items:
            $ref: "#/components/schemas/Overview.Detail"
          description: "Doing nothing, and then the levels that were asked for."
        suggestedLevel:
          type: integer
          format: int32
          description: The cheapest level that is nearly as good as the fairest; 0 where there is no plan.
        suggestionReason:
          type: string
          description: "Why, in words."
        fleet:
          type: array
          items:
            $ref: "#/components/schemas/Overview.FleetAsset"
          description: Empty where the situation has no fleet.
    Overview.Choice:
      type: object
      description: "The figures of one level, or with level 0 of doing nothing."
      properties:
        level:
          type: integer
          format: int32
        needMet:
          type: number
          format: double
        worst:
          type: integer
          format: int32
          description: The index of the worst-served site.
        worstMet:
          type: number
          format: double
        hours:
          type: number
          format: double
        cost:
          type: number
          format: double
        gap:
          type: number
          format: double
        trips:
          type: number
          format: double
        needMetByPriority:
          type: number
          format: double
          description: "Need met, with each centre's need counted as many times as its priority."
        worstTenthMet:
          type: number
          format: double
          description: "The share met in the worst-served tenth of the centres, averaged over the commodities."
        centresWithNothing:
          type: integer
          format: int32
          description: "How many centres are sent nothing that they need, and hold little of their own."
        stepDown:
          type: string
          description: "In words, what it saves against the level before and who pays. Empty for the fairest."
    Overview.Detail:
      type: object
      properties:
        level:
          type: integer
          format: int32
        centres:
          type: array
          items:
            $ref: "#/components/schemas/Overview.Outcome"
          description: By centre.
        movements:
          type: array
          items:
            $ref: "#/components/schemas/Overview.Trip"
    Overview.FleetAsset:
      type: object
      description: One vehicle of the fleet.
      properties:
        id:
          type: string
        vehicle:
          type: integer
          format: int32
          description: "The index of its type, and of the site that is its base."
        base:
          type: integer
          format: int32
        outOfService:
          type: boolean
    Overview.Good:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        unit:
          type: string
    Overview.Outcome:
      type: object
      description: What a centre ends with.
      properties:
        held:
          type: array
          items:
            type: number
            format: double
          description: By commodity. A share is -1 where there is no need.
        met:
          type: array
          items:
            type: number
            format: double
        overall:
          type: number
          format: double
    Overview.RoadScenario:
      type: object
      properties:
        id:
          type: string
        probability:
          type: number
          format: double
    Overview.Site:
      type: object
      description: A centre or a junction.
      properties:
        id:
          type: string
        name:
          type: string
        lat:
          type: number
          format: double
        lon:
          type: number
          format: double
        junction:
          type: boolean
        need:
          type: array
          items:
            type: number
            format: double
          description: "By commodity: expected demand, and stock with what is under way."
        stock:
          type: array
          items:
            type: number
            format: double
        priority:
          type: array
          items:
            type: number
            format: double
          description: "By commodity: the weight of its need."
    Overview.Trip:
      type: object
      properties:
        id:
          type: string
          description: The movement's id.
        scenario:
          type: integer
          format: int32
          description: Indexes.
        from:
          type: integer
          format: int32
        to:
          type: integer
          format: int32
        vehicle:
          type: integer
          format: int32
        trips:
          type: integer
          format: int32
        cargo:
          type: array
          items:
            type: number
            format: double
          description: "By commodity, for all the trips together."
        tonnes:
          type: number
          format: double
        km:
          type: number
          format: double
          description: 0 where a road on the way has only hours.
        busyHours:
          type: number
          format: double
        roads:
          type: array
          items:
            type: integer
            format: int32
          description: Indexes of its roads in order; none for a flight.
        warning:
          type: string
        loads:
          type: array
          items:
            $ref: "#/components/schemas/Load"
          description: Empty where the trips carry equal shares.
    Overview.VehicleType:
      type: object
      properties:
        id:
          type: string
        flies:
          type: boolean
        trips:
          type: number
          format: double
        hours:
          type: number
          format: double
    Overview.Way:
      type: object
      properties:
        id:
          type: string
        from:
          type: integer
          format: int32
          description: Indexes of sites.
        to:
          type: integer
          format: int32
        km:
          type: number
          format: double
          description: 0 where only its hours are known.
        bends:
          type: array
          items:
            type: number
            format: double
          description: Latitude and longitude in turn.
        availability:
          type: array
          items:
            type: number
            format: double
          description: By scenario.
        maxPayloadKg:
          type: array
          items:
            type: number
            format: double
          description: By scenario; -1 for no limit.
        name:
          type: string
          description: What directions call it; may be empty.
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
    PlanFigures:
      type: object
      description: What a plan achieves.
      properties:
        level:
          type: integer
          format: int32
        shortfall:
          type: number
          format: double
        needMet:
          type: number
          format: double
          description: "From 0 to 1, averaged over the commodities."
        focusNeedMet:
          type: number
          format: double
          description: The same for the centre and commodity that were asked about.
        hours:
          type: number
          format: double
        cost:
          type: number
          format: double
        trips:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "By vehicle type, averaged over the road scenarios."
    PlanSummary:
      type: object
      description: The figures of a Plan.
      properties:
        level:
          type: integer
          format: int32
        epsilon:
          type: number
          format: double
        shortfall:
          type: number
          format: double
        hours:
          type: number
          format: double
        cost:
          type: number
          format: double
        costBound:
          type: number
          format: double
    PlannedTour:
      type: object
      description: "A tour of a timetable, in short."
      properties:
        asset:
          type: string
        number:
          type: integer
          format: int32
          description: "Among its asset's tours, from 1."
        centres:
          type: array
          items:
            type: string
          description: "Where it loads or unloads, in order."
        leaveTime:
          type: string
          description: "From its first store, as a Timetable writes times."
        cargo:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "All that it loads, in units by commodity."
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
    PruneFrontsResponse:
      type: object
      properties:
        deleted:
          type: integer
          format: int32
        deletedTimetables:
          type: integer
          format: int32
          description: Absent for none.
    PutSituationResponse:
      type: object
      properties:
        revision:
          type: string
          format: int64
          description: "An operation's situations and reports are numbered from 1, as they are accepted."
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
          description: "What was assumed in reading it, and what it ended."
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
    ReissueWaybillResponse:
      type: object
      properties:
        revision:
          type: string
          format: int64
        dispatch:
          $ref: "#/components/schemas/Departure"
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
    Remedy:
      type: object
      description: "A change, with the figures of the fairest plan without it and with it."
      properties:
        moreFleet:
          $ref: "#/components/schemas/MoreFleet"
        openRoads:
          $ref: "#/components/schemas/OpenRoads"
        moreStock:
          $ref: "#/components/schemas/MoreStock"
        helps:
          type: boolean
          description: Whether it meets more need or saves cost.
        before:
          $ref: "#/components/schemas/PlanFigures"
        after:
          $ref: "#/components/schemas/PlanFigures"
        message:
          type: string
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
    ResendDeadLetterResponse:
      type: object
      properties:
        letter:
          $ref: "#/components/schemas/DeadLetter"
        planning:
          type: boolean
          description: "The operation is being planned, and the record itself was not sent."
    RevokeTokenResponse:
      type: object
      properties:
        token:
          $ref: "#/components/schemas/Token"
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
    Shortage:
      type: object
      description: "What a centre lacks of a commodity, in its units, expected over the demand scenarios."
      properties:
        centre:
          type: string
        commodity:
          type: string
        need:
          type: number
          format: double
        unmet:
          type: number
          format: double
        cause:
          type: string
          description: That of the largest part.
        parts:
          type: array
          items:
            $ref: "#/components/schemas/CausePart"
          description: They add up to what is unmet.
        message:
          type: string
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
    StockCard:
      type: object
      description: All that entered and left one store of one commodity.
      properties:
        centre:
          type: string
        commodity:
          type: string
        name:
          type: string
        unit:
          type: string
        lines:
          type: array
          items:
            $ref: "#/components/schemas/StockCardLine"
          description: In the order of time.
        stock:
          type: number
          format: double
          description: In the store now.
        onWaybills:
          type: number
          format: double
          description: What issued waybills are to take from it.
        expected:
          type: number
          format: double
          description: "On its way here, or on a waybill to here."
    StockCardLine:
      type: object
      properties:
        time:
          type: string
          format: date-time
          description: "Absent on the first line, unless the whole situation gave its time."
        kind:
          type: string
          description: "\"opening\", \"count\", \"dispatched\", \"received\", \"donated\", \"distributed\" or \"lost\". The first line is \"brought-forward\" where earlier ones are left out."
        reference:
          type: string
          description: "The id of the dispatch or adjustment, or of the count's report."
        otherCentre:
          type: string
          description: "Where a load went, or came from."
        change:
          type: number
          format: double
          description: "Below 0 where the stock fell. For a count, what it found beyond what was expected."
        stock:
          type: number
          format: double
          description: The stock after it.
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
    StudyResult:
      type: object
      properties:
        study:
          type: string
        varied:
          type: string
          description: "What the values are, in words."
        centre:
          type: string
          description: "What focus_need_met is about: ids, and the same in words. Empty is everything."
        commodity:
          type: string
        focus:
          type: string
        points:
          type: array
          items:
            $ref: "#/components/schemas/SweepPoint"
        message:
          type: string
    SubmitReportResponse:
      type: object
      properties:
        revision:
          type: string
          format: int64
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
          description: "What was assumed in reading it, what is doubted, and what changed nothing and why."
    SweepPoint:
      type: object
      properties:
        label:
          type: string
        value:
          type: number
          format: double
          description: "Absent for \"disruption\", whose points are cases."
        fairness:
          type: string
          description: The same at every point of a study that has a plan.
        levels:
          type: array
          items:
            $ref: "#/components/schemas/PlanFigures"
          description: The fairest first. Empty where there is no plan.
        shipments:
          type: array
          items:
            $ref: "#/components/schemas/Shipment"
          description: Those of the fairest plan.
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
    SweepResponse:
      type: object
      properties:
        revision:
          type: string
          format: int64
          description: 0 for a file.
        studies:
          type: array
          items:
            $ref: "#/components/schemas/StudyResult"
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
    TimetableDiff:
      type: object
      description: How two timetables differ. Times that have shifted are no change.
      properties:
        fromRevision:
          type: string
          format: int64
          description: The revisions whose timetables were compared.
        toRevision:
          type: string
          format: int64
        tours:
          type: array
          items:
            $ref: "#/components/schemas/TourChange"
          description: "Every tour of either: those of the later in their order, and then the others."
    TimetableOverview:
      type: object
      description: "A timetable with its situation, worked out for showing. Indexes count in the lists of `overview`. A time is in hours on the local clock since the midnight that begins day 1."
      properties:
        overview:
          $ref: "#/components/schemas/Overview"
          description: "The sites, roads, lists and notices. Its details are the centres before and after."
        scenario:
          type: integer
          format: int32
          description: An index.
        level:
          type: integer
          format: int32
          description: 0 where it delivers no level of a front.
        series:
          type: string
          description: The checksum in the numbers of its waybills.
        timeZone:
          type: string
        dates:
          type: array
          items:
            type: string
          description: "Of each day that it may take, such as \"Sun 2026-04-12\"."
        cost:
          type: number
          format: double
        hours:
          type: number
          format: double
        emptyHours:
          type: number
          format: double
        fleetSize:
          type: integer
          format: int32
          description: "How many assets there are, used or not."
        dayEnds:
          type: array
          items:
            $ref: "#/components/schemas/TimetableOverview.DayEnd"
          description: "Before day 1, and then each day up to the last with a drop."
        duties:
          type: array
          items:
            $ref: "#/components/schemas/TimetableOverview.Duty"
    TimetableOverview.Activity:
      type: object
      properties:
        kind:
          type: string
          description: "travel, empty-travel, loading, unloading, waiting, night, refuelling, passing or end."
        begins:
          type: number
          format: double
        ends:
          type: number
          format: double
        visit:
          type: integer
          format: int32
          description: "The index of the visit where the vehicle is, or to which it is on its way."
        tour:
          type: integer
          format: int32
        underWay:
          type: boolean
          description: Whether the vehicle is between two stops.
    TimetableOverview.DayEnd:
      type: object
      description: How things stand at the end of a day.
      properties:
        drops:
          type: integer
          format: int32
        shortfall:
          type: number
          format: double
        needMet:
          type: number
          format: double
        worstTenthMet:
          type: number
          format: double
    TimetableOverview.Duty:
      type: object
      description: The work of one asset.
      properties:
        asset:
          type: string
        vehicle:
          type: integer
          format: int32
        visits:
          type: array
          items:
            $ref: "#/components/schemas/TimetableOverview.Visit"
        activities:
          type: array
          items:
            $ref: "#/components/schemas/TimetableOverview.Activity"
        tours:
          type: array
          items:
            $ref: "#/components/schemas/TimetableOverview.Tour"
          description: Tour 1 comes first.
    TimetableOverview.Tour:
      type: object
      properties:
        begins:
          type: number
          format: double
          description: From the start of its loading to the end of its last drop.
        ends:
          type: number
          format: double
        stores:
          type: array
          items:
            type: integer
            format: int32
          description: "Indexes of sites, in order."
        drops:
          type: array
          items:
            type: integer
            format: int32
        tonnes:
          type: number
          format: double
        fullness:
          type: number
          format: double
          description: "The most that it has on board, as a share of the payload or volume, whichever is more."
    TimetableOverview.Visit:
      type: object
      description: "A stop, and the leg that leads to it."
      properties:
        from:
          type: integer
          format: int32
          description: Indexes of sites. They are equal where there is no leg.
        centre:
          type: integer
          format: int32
        roads:
          type: array
          items:
            type: integer
            format: int32
          description: Indexes of the leg's roads in order; none for a flight.
        empty:
          type: boolean
          description: Whether nothing is on board during the leg.
        tour:
          type: integer
          format: int32
          description: The number of the tour that the leg is part of. The way back belongs to the tour before.
        arrives:
          type: number
          format: double
        leaves:
          type: number
          format: double
          description: When the next leg begins.
        unload:
          type: array
          items:
            type: number
            format: double
          description: By commodity; empty for nothing.
        load:
          type: array
          items:
            type: number
            format: double
    TimetableSummary:
      type: object
      description: A timetable without its itineraries.
      properties:
        sequence:
          type: string
          format: int64
          description: Grows with each timetable of the operation.
        revision:
          type: string
          format: int64
        complete:
          type: boolean
          description: "Whether it follows a complete front, and its own search has ended."
        outcome:
          type: string
          description: "\"planned\"; or, where there is none, \"impossible\", \"out-of-time\" or \"failed\"."
        level:
          type: integer
          format: int32
        scenario:
          type: string
        startTime:
          type: string
          description: As in the Timetable.
        shortfall:
          type: number
          format: double
        cost:
          type: number
          format: double
        tours:
          type: integer
          format: int32
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
        plannedTime:
          type: string
          format: date-time
    Token:
      type: object
      description: All that is known of a token but its secret.
      properties:
        id:
          type: string
        name:
          type: string
          description: "Who holds it, as the history shows."
        role:
          type: string
          description: "\"read\", \"report\", \"coordinate\" or \"admin\". Each may do all that those before it may."
        operation:
          type: string
          description: The only operation that it is good for. Empty is all.
        createTime:
          type: string
          format: date-time
          description: Absent for one in the service's settings.
        expireTime:
          type: string
          format: date-time
          description: Absent where it never expires.
        state:
          type: string
          description: "\"active\", \"expired\" or \"revoked\"."
        centres:
          type: array
          items:
            type: string
          description: The only centres that it reads and reports about. Empty is all.
    TourChange:
      type: object
      description: What has become of one tour.
      properties:
        kind:
          type: string
          description: "kept, changed-cargo, changed-stops, moved (to another asset), new, issued or gone."
        before:
          $ref: "#/components/schemas/PlannedTour"
          description: Absent for a new one.
        after:
          $ref: "#/components/schemas/PlannedTour"
          description: Absent for one that was issued or is gone.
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
    WhatIfResponse:
      type: object
      properties:
        revision:
          type: string
          format: int64
          description: The revision that the report was folded into.
        liveRevision:
          type: string
          format: int64
          description: "That of the live front. Where it is lower, the diff shows the reports in between too."
        message:
          type: string
          description: "The answer for people, about the followed level, else the fairest."
        front:
          $ref: "#/components/schemas/Front"
          description: Without plans where there would be none. Its notices then say why.
        diff:
          $ref: "#/components/schemas/FrontDiff"
          description: From the live front to this one.
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
          description: What was passed over or assumed in reading a spreadsheet.
    WhyResponse:
      type: object
      properties:
        revision:
          type: string
          format: int64
          description: That of the front which is explained; 0 for a file.
        level:
          type: integer
          format: int32
        message:
          type: string
          description: The answer for people.
        causes:
          type: array
          items:
            $ref: "#/components/schemas/CausePart"
          description: "Each cause's share of the unmet need, from 0 to 1. Every commodity counts the same."
        shortages:
          type: array
          items:
            $ref: "#/components/schemas/Shortage"
          description: The largest unmet share first.
        remedies:
          type: array
          items:
            $ref: "#/components/schemas/Remedy"
          description: "Those that were tried, the most helpful first."
