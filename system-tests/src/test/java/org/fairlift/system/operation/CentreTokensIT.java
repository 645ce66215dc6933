package org.fairlift.system.operation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.grpc.MethodDescriptor;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.system.support.AnyCall;
import org.fairlift.system.support.Client;
import org.fairlift.system.support.Program;
import org.fairlift.system.support.SharedUp;
import org.fairlift.v1.TimetableServiceGrpc;
import org.fairlift.v1.TimetableSummary;
import org.fairlift.v1.WatchTimetableRequest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Tokens that are limited to centres. A depot serves a camp, and elsewhere a far store serves a far
 * camp. A token of the first two must never see the word "yonder", which is in the ids of both
 * others.
 */
class CentreTokensIT {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String OPERATION = "two-valleys";
  private static final String API = "/v1/operations/" + OPERATION;
  private static final String SITUATION =
      """
      {"settings": {"levels": 1},
       "centres": [{"id": "depot"}, {"id": "camp"}, {"id": "yonder-store"}, {"id": "yonder-camp"},
                   {"id": "Île & co"}],
       "commodities": [{"id": "rice", "weightKg": 10, "volumeM3": 0.01}],
       "stock": [{"centre": "depot", "commodity": "rice", "quantity": 100},
                 {"centre": "yonder-store", "commodity": "rice", "quantity": 30}],
       "demand": [{"centre": "camp", "commodity": "rice", "quantity": 100},
                  {"centre": "yonder-camp", "commodity": "rice", "quantity": 30}],
       "roads": [{"id": "bridge", "from": "depot", "to": "camp", "km": 50},
                 {"id": "ford", "from": "yonder-store", "to": "yonder-camp", "km": 50}],
       "vehicles": [{"id": "van", "mode": "road", "payloadKg": 100, "volumeM3": 9,
                     "speedKmh": 50, "handlingHours": 1}]}
      """;

  /** The same with a fleet. The valleys are joined, and its one van has to serve both. */
  private static final String WITH_FLEET = "two-valleys-fleet";

  /** A request about the token's centres, and one about others, with ' for ". */
  private record Trial(String operation, String own, String other) {
    Trial(String own, String other) {
      this(OPERATION, own, other);
    }
  }

  private record Route(String verb, String path, String name) {}

  /** Of a stream, the body is its first event. */
  private record Answer(int statusCode, String body) {}

  private static final Trial BY_CENTRE =
      new Trial("{'centre': 'depot'}", "{'centre': 'yonder-store'}");

  /**
   * All that is open to such a token, by the name of the call or of the route's method. Waybill
   * W-0001 is the far store's, and W-0002 to W-0006 are the depot's.
   */
  private static final Map<String, Trial> OPEN = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  static {
    OPEN.putAll(
        Map.ofEntries(
            entry("ListOperations", new Trial("{}", "")),
            entry("ListMovements", BY_CENTRE),
            entry("GetOrders", BY_CENTRE),
            entry("GetCentre", BY_CENTRE),
            entry("GetTimetable", new Trial(WITH_FLEET, BY_CENTRE.own(), BY_CENTRE.other())),
            entry(
                "getLoadingLists", new Trial(WITH_FLEET, "{'centre': 'camp'}", BY_CENTRE.other())),
            entry("getArrivals", new Trial(WITH_FLEET, BY_CENTRE.own(), BY_CENTRE.other())),
            entry("GetBalance", BY_CENTRE),
            entry("getBalanceWorkbook", BY_CENTRE),
            entry("getBalanceCsv", BY_CENTRE),
            entry("ListDispatches", new Trial("{}", BY_CENTRE.other())),
            entry("GetWaybills", new Trial(BY_CENTRE.own(), "{'id': 'W-0001'}")),
            entry("IssueWaybills", new Trial("{'centre': 'depot', 'trips': 1}", "{}")),
            entry("ReissueWaybill", new Trial("{'id': 'W-0002'}", "{'id': 'W-0001'}")),
            entry("DispatchMovement", new Trial("{'id': 'W-0003'}", "{'id': 'W-0001'}")),
            entry("CancelDispatch", new Trial("{'dispatch': 'W-0004'}", "{'dispatch': 'W-0001'}")),
            entry("ConfirmReceipt", new Trial("{'dispatch': 'W-0005'}", "{'dispatch': 'W-0001'}")),
            entry("SubmitReport", new Trial(demandAt("camp"), demandAt("yonder-camp")))));
  }

  private static final List<Client> CLIENTS = new ArrayList<>();
  private static Client admin;
  private static Client valley;
  private static Client camp;
  private static Client valleyWithFleet;

  @BeforeAll
  static void start() throws Exception {
    admin = Client.of(SharedUp.folder());
    CLIENTS.add(admin);
    done(admin.send("PUT", API, SITUATION));
    done(admin.send("PUT", "/v1/operations/" + WITH_FLEET, withFleet()));
    admin.checkedFront(OPERATION, 1);
    done(
        post(
            admin,
            API + "/waybills",
            "{'centre': 'yonder-store', 'trips': 1, 'requestId': 'theirs'}"));
    done(post(admin, API + "/waybills", "{'centre': 'depot', 'trips': 5}"));
    admin.checkedFront(OPERATION, 3);
    valley = holderOf(token(admin, "report", "'depot', 'camp'"));
    camp = holderOf(token(admin, "report", "'camp'"));
    valleyWithFleet =
        holderOf(
            done(
                post(
                    admin,
                    "/v1/admin/tokens",
                    "{'name': 'keeper', 'role': 'report', 'operation': '%s', 'centres': ['depot', 'camp']}"
                        .formatted(WITH_FLEET))));
    var timetables =
        TimetableServiceGrpc.newBlockingStub(admin.channel)
            .withDeadlineAfter(Program.PATIENCE.toSeconds(), TimeUnit.SECONDS)
            .watchTimetable(WatchTimetableRequest.newBuilder().setOperation(WITH_FLEET).build());
    TimetableSummary newest;
    do {
      newest = timetables.next().getSummary();
    } while (!newest.getComplete());
  }

  @AfterAll
  static void stop() {
    CLIENTS.forEach(Client::close);
  }

  @Test
  void everyRouteAndCallIsClosedOrKeepsToTheCentres() throws Exception {
    Set<String> tried = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Route route : servedRoutes()) {
      Trial trial = OPEN.get(route.name());
      if (trial == null) {
        assertThat(send(route, OPERATION, BY_CENTRE.own()).statusCode())
            .as("%s %s is closed, or has a trial in OPEN", route.verb(), route.path())
            .isEqualTo(403);
        continue;
      }
      tried.add(route.name());
      Answer own = send(route, trial.operation(), trial.own());
      assertThat(own.statusCode()).as("%s: %s", route, own.body()).isEqualTo(200);
      assertThat(own.body()).as(route.path()).doesNotContain("yonder", "W-0001");
      if (!trial.other().isEmpty()) {
        assertThat(send(route, trial.operation(), trial.other()).statusCode())
            .as(route.path())
            .isEqualTo(403);
      }
    }
    assertThat(OPEN.keySet()).allMatch(tried::contains);

    List<MethodDescriptor<?, ?>> calls = AnyCall.servedTo(valley);
    assertThat(calls).hasSizeGreaterThan(OPEN.size());
    for (MethodDescriptor<?, ?> call : calls) {
      Trial trial = OPEN.get(call.getBareMethodName());
      String operation = trial == null ? OPERATION : trial.operation();
      if (trial != null) {
        assertThat(AnyCall.send(keeperIn(operation), call, inOperation(operation, trial.own())))
            .as(call.getFullMethodName())
            .doesNotContain("yonder", "W-0001");
      }
      String refused = trial == null ? BY_CENTRE.own() : trial.other();
      if (!refused.isEmpty()) {
        assertThatThrownBy(
                () -> AnyCall.send(keeperIn(operation), call, inOperation(operation, refused)))
            .as(call.getFullMethodName())
            .hasMessageStartingWith("PERMISSION_DENIED");
      }
    }
    assertThat(valley.get("/q/metrics").statusCode()).isEqualTo(403);
  }

  @Test
  void answersHoldOnlyTheCentresOwn() throws Exception {
    JsonNode balance = done(valley.get(API + "/balance?centre=depot"));
    assertThat(balance.get("commodities")).isEmpty();
    assertThat(balance.at("/cards/0/centre").asText()).isEqualTo("depot");
    assertThat(done(camp.get(API + "/dispatches")).findValuesAsText("id")).contains("W-0006");
    assertThat(camp.get(API + "/waybills?id=W-0006").body()).contains("W-0006");
    assertThat(camp.get(API + "/dispatches?pageToken=W-0001").statusCode()).isEqualTo(400);
    assertThat(
            done(post(valley, API + "/waybills", "{'centre': 'depot', 'requestId': 'theirs'}"))
                .get("dispatches"))
        .isEmpty();
    for (String route : List.of("/orders", "/movements", "/balance", "/waybills")) {
      assertThat(valley.get(API + route).statusCode()).as(route).isEqualTo(403);
    }
  }

  @Test
  void withAFleetItSeesItsOwnStopsAndMovesOnlyIssuedTours() throws Exception {
    String path = "/v1/operations/" + WITH_FLEET + "/timetable";
    JsonNode own = done(valleyWithFleet.get(path + "?centre=camp"));

    assertThat(admin.get(path + "?centre=camp").body()).contains("yonder");
    assertThat(own.findValuesAsText("centre")).containsOnly("camp");
    assertThat(own.get("cost").asDouble()).isZero();
    assertThat(valleyWithFleet.get(path + "?asset=van-a").statusCode()).isEqualTo(403);
    assertThat(valleyWithFleet.get(path + "/loading-lists?centre=depot").body()).contains("van-a");
    assertThat(valleyWithFleet.get(path + "/loading-lists").statusCode()).isEqualTo(403);
    assertThat(valleyWithFleet.get(path + "/arrivals").statusCode()).isEqualTo(403);

    String api = "/v1/operations/" + WITH_FLEET;
    assertThat(post(valleyWithFleet, api + "/waybills", "{'centre': 'depot'}").statusCode())
        .isEqualTo(403);
    assertThat(
            JSON.readTree(post(admin, api + "/waybills", "{'asset': 'nope'}").body())
                .findValuesAsText("field"))
        .containsExactly("asset");
    done(post(admin, api + "/waybills", "{'asset': 'van-a'}"));
    done(post(valleyWithFleet, api + "/dispatches", "{'id': 'W-0001'}"));
    assertThat(
            done(post(valleyWithFleet, api + "/receipts", "{'dispatch': 'W-0001'}"))
                .at("/dispatch/state")
                .asText())
        .isEqualTo("received");
  }

  @Test
  void aReceiverCannotSendNorASenderReceive() throws Exception {
    long revision = done(admin.get(API + "/status")).get("revision").asLong();
    admin.watchUntil(
        OPERATION, summary -> summary.getComplete() && summary.getRevision() >= revision);
    String movement =
        done(admin.get(API + "/movements?centre=camp")).at("/movements/0/id").asText();
    assertThat(post(camp, API + "/dispatches", "{'movement': '" + movement + "'}").statusCode())
        .isEqualTo(403);
    Client depot = holderOf(token(admin, "report", "'depot'"));

    assertThat(post(camp, API + "/dispatches", "{'id': 'W-0006'}").statusCode()).isEqualTo(403);
    assertThat(post(camp, API + "/cancellations", "{'dispatch': 'W-0006'}").statusCode())
        .isEqualTo(403);
    assertThat(post(depot, API + "/receipts", "{'dispatch': 'W-0006'}").statusCode())
        .isEqualTo(403);
    assertThat(
            post(camp, API + "/receipts", "{'dispatch': 'W-0006', 'centre': 'depot'}").statusCode())
        .isEqualTo(403);
  }

  @Test
  void aSpreadsheetIsCheckedByCellAndAClosureTellsOfNoOtherLoad() throws Exception {
    String sheet = "centre,commodity,quantity\ncamp,rice,1\nyonder-camp,rice,2\n";
    HttpResponse<String> refused =
        camp.send(
            "POST", API + "/reports?table=stock&id=sheet&observedTime=" + Instant.now(), sheet);
    assertThat(refused.statusCode()).isEqualTo(403);
    assertThat(JSON.readTree(refused.body()).findValuesAsText("cell")).containsExactly("A3");

    String closure =
        "{'id': 'ford', 'observedTime': '%s', 'roadConditions': [{'road': 'ford', 'availability': 0}]}";
    JsonNode told = done(post(camp, API + "/reports", closure.formatted(Instant.now())));
    assertThat(told.has("notices")).isFalse();
    admin.watchUntil(OPERATION, summary -> summary.getRevision() >= told.get("revision").asLong());
    assertThat(admin.get(API + "/history").body()).contains("waybill-blocked", "W-0001");
  }

  @Test
  void aCoordinatorHandsOutAndRevokesOnlyTheTokensOfCentres() throws Exception {
    JsonNode own =
        done(
            post(
                admin,
                "/v1/admin/tokens",
                "{'name': 'chief', 'role': 'coordinate', 'operation': 'two-valleys'}"));
    JsonNode elsewhere =
        done(
            post(
                admin,
                "/v1/admin/tokens",
                "{'name': 'x', 'role': 'read', 'operation': 'elsewhere', 'centres': ['a']}"));
    Client chief = holderOf(own);

    String mistyped = "{'name': 'x', 'role': 'read', 'operation': '%s', 'centres': ['kamp']}";
    assertThat(post(chief, "/v1/admin/tokens", mistyped.formatted(OPERATION)).body())
        .contains("is no centre of");
    assertThat(elsewhere.at("/notices/0/code").asText()).isEqualTo("centres-unchecked");

    JsonNode made = token(chief, "read", "'camp', 'Île & co'");

    assertThat(made.at("/links/1/url").asText())
        .isEqualTo(
            "http://%s/field/#operation=two-valleys&centre=%%C3%%8Ele%%20%%26%%20co&token=%s"
                .formatted(SharedUp.address(), made.get("secret").asText()));
    assertThat(made.at("/links/0/qrSvg").asText()).startsWith("<svg xmlns=");
    assertThat(done(chief.get("/v1/admin/tokens")).findValuesAsText("id"))
        .contains(idOf(made))
        .doesNotContain(idOf(own), idOf(elsewhere));
    for (var refused :
        Map.of(
                "'role': 'read', 'operation': 'two-valleys'", 403,
                "'role': 'read', 'operation': 'elsewhere', 'centres': ['a']", 403,
                "'role': 'read', 'centres': ['a']", 400,
                "'role': 'admin', 'operation': 'two-valleys', 'centres': ['a']", 400,
                "'role': 'read', 'operation': 'two-valleys', 'centres': ['']", 400,
                "'role': 'read', 'operation': 'two-valleys', 'centres': ['a'], 'baseUrl': 'javascript:x'",
                    400)
            .entrySet()) {
      assertThat(
              post(chief, "/v1/admin/tokens", "{'name': 'n', " + refused.getKey() + "}")
                  .statusCode())
          .as(refused.getKey())
          .isEqualTo(refused.getValue());
    }
    for (JsonNode other : List.of(own, elsewhere)) {
      assertThat(chief.send("DELETE", "/v1/admin/tokens/" + idOf(other), "").statusCode())
          .isEqualTo(403);
    }
    Client reader = holderOf(made);
    assertThat(post(reader, API + "/receipts", "{'dispatch': 'W-0006'}").body())
        .contains("ROLE_TOO_LOW");
    done(chief.send("DELETE", "/v1/admin/tokens/" + idOf(made), ""));
    assertThat(reader.get("/v1/operations").body()).contains("TOKEN_REVOKED");
  }

  @Test
  void theCommandPrintsTheLinkAndAnOlderServiceCannotFindTheToken() throws Exception {
    var made =
        SharedUp.fairlift(
            "token",
            "create",
            "storekeeper",
            "--role",
            "report",
            "--operation",
            OPERATION,
            "--centre",
            "camp",
            "--base-url",
            "https://relief.example.org/");

    assertThat(made.err())
        .contains(
            "https://relief.example.org/field/#operation=two-valleys&centre=camp&token="
                + made.out());
    assertThat(SharedUp.fairlift("token", "list").out()).containsPattern("storekeeper .* camp");
    String password = Files.readString(SharedUp.folder().resolve("database.password")).strip();
    String port =
        Files.readAllLines(SharedUp.folder().resolve("postgres/postmaster.pid")).get(3).strip();
    try (Connection database =
            DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres", "postgres", password);
        Statement statement = database.createStatement();
        var rows =
            statement.executeQuery("select * from access.tokens where name = 'storekeeper'")) {
      assertThat(rows.next()).as("the table that the last release reads").isFalse();
    }
  }

  private static String withFleet() throws IOException {
    ObjectNode situation =
        (ObjectNode) JSON.readTree(SITUATION.replace("\"payloadKg\": 100", "\"payloadKg\": 1000"));
    situation.withObjectProperty("settings").put("timeLimitSeconds", 5);
    situation
        .withArrayProperty("roads")
        .add(parse("{'id': 'pass', 'from': 'camp', 'to': 'yonder-store', 'km': 50}"));
    situation
        .withArrayProperty("fleet")
        .add(parse("{'id': 'van-a', 'vehicle': 'van', 'base': 'depot'}"));
    return situation.toString();
  }

  private static Client keeperIn(String operation) {
    return operation.equals(WITH_FLEET) ? valleyWithFleet : valley;
  }

  private static String demandAt(String centre) {
    return "{'report': {'id': 'at-%s', 'observedTime': '%s', 'demand': [{'centre': '%s', 'commodity': 'rice', 'quantity': 100}]}}"
        .formatted(centre, Instant.now(), centre);
  }

  /** ContractsTest holds this document to the code, and looks at the routes beside the API. */
  private static List<Route> servedRoutes() throws Exception {
    List<Route> routes = new ArrayList<>();
    for (var path :
        new YAMLMapper().readTree(valley.get("/openapi.yaml").body()).get("paths").properties()) {
      for (var verb : path.getValue().properties()) {
        routes.add(
            new Route(
                verb.getKey().toUpperCase(Locale.ROOT),
                path.getKey(),
                verb.getValue().get("operationId").asText()));
      }
    }
    return routes;
  }

  /** The request's members go in the path, the query or the body, as the route takes them. */
  private static Answer send(Route route, String operation, String request) throws Exception {
    Client keeper = keeperIn(operation);
    ObjectNode members = (ObjectNode) parse(request);
    String path = route.path().replace("{operation}", operation);
    if (path.contains("{centre}")) {
      path = path.replace("{centre}", members.remove("centre").asText());
    }
    path = path.replaceAll("\\{\\w+}", "any");
    if (!route.verb().equals("GET")) {
      JsonNode body = members.has("report") ? members.get("report") : members;
      HttpResponse<String> answer = keeper.send(route.verb(), path, body.toString());
      return new Answer(answer.statusCode(), answer.body());
    }
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    members.properties().forEach(one -> query.add(one.getKey() + "=" + one.getValue().asText()));
    HttpResponse<Stream<String>> answer =
        keeper.http.send(
            keeper.request(path + query).build(),
            head -> HttpResponse.BodySubscribers.ofLines(ISO_8859_1));
    try (Stream<String> lines = answer.body()) {
      boolean endless =
          answer.headers().firstValue("Content-Type").orElse("").startsWith("text/event-stream");
      return new Answer(
          answer.statusCode(),
          (endless ? lines.filter(line -> line.startsWith("data:")).limit(1) : lines)
              .collect(Collectors.joining("\n")));
    }
  }

  private static String inOperation(String operation, String request) throws IOException {
    return ((ObjectNode) parse(request)).put("operation", operation).toString();
  }

  private static JsonNode token(Client maker, String role, String centres) throws Exception {
    String request = "{'name': 'keeper', 'role': '%s', 'operation': '%s', 'centres': [%s]}";
    return done(post(maker, "/v1/admin/tokens", request.formatted(role, OPERATION, centres)));
  }

  private static String idOf(JsonNode made) {
    return made.at("/token/id").asText();
  }

  private static Client holderOf(JsonNode made) throws IOException {
    CLIENTS.add(new Client(SharedUp.address(), made.get("secret").asText()));
    return CLIENTS.get(CLIENTS.size() - 1);
  }

  private static HttpResponse<String> post(Client client, String path, String json)
      throws Exception {
    return client.send("POST", path, json.replace('\'', '"'));
  }

  private static JsonNode parse(String json) throws IOException {
    return JSON.readTree(json.replace('\'', '"'));
  }

  private static JsonNode done(HttpResponse<String> answer) throws IOException {
    assertThat(answer.statusCode()).as("%s: %s", answer.uri(), answer.body()).isEqualTo(200);
    return JSON.readTree(answer.body());
  }
}
