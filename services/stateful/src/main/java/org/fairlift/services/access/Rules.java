package org.fairlift.services.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fairlift.services.access.Role.COORDINATE;
import static org.fairlift.services.access.Role.READ;
import static org.fairlift.services.access.Role.REPORT;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairlift.services.guard.Guard;

/** Who may make which call, over gRPC and HTTP. What is not named here needs the admin role. */
final class Rules {
  private static final Rule UNNAMED = new Rule(Role.ADMIN, Rule.Scope.ALL, false);
  private static final String OPERATION = "/v1/operations/{operation}";
  private static final Pattern IN_OPERATION = Pattern.compile("/v1/operations/([^/;]+)(/.*)?");
  private static final Pattern CONSOLE =
      Pattern.compile("/|/offline\\.js|/console/(?:[a-z]+/)?[\\w-]+\\.[a-z]+");
  private static final Pattern FIELD_PAGE =
      Pattern.compile("/field(?:/|/offline\\.js|/messages\\.json)?");
  private static final Pattern GRPC_HEALTH =
      Pattern.compile("/grpc\\.health\\.v1\\.Health/(?:Check|Watch)");

  private static final Pattern TOKEN = Pattern.compile("^(/v1/admin/tokens/)[^/;]+$");

  /**
   * The calls of an operation that a token limited to centres may make, with their routes. The code
   * of each must refuse or leave out what concerns other centres.
   */
  private static final Set<String> FOR_CENTRES =
      Set.of(
          "CentreService/GetCentre",
          "TimetableService/GetTimetable",
          "IngestionService/SubmitReport",
          "PlanService/ListMovements",
          "OperationService/GetOrders",
          "OperationService/GetBalance",
          "OperationService/GetWaybills",
          "OperationService/ListDispatches",
          "OperationService/IssueWaybills",
          "OperationService/ReissueWaybill",
          "OperationService/DispatchMovement",
          "OperationService/CancelDispatch",
          "OperationService/ConfirmReceipt");

  /** By a gRPC method's full name, or by an HTTP method and route. */
  private static final Map<String, Rule> RULES = new HashMap<>();

  static {
    call(READ, "PlanService/GetSituation", "GET", "/situation");
    call(
        READ,
        "PlanService/GetFront",
        "GET",
        "/front",
        "/front.xlsx",
        "/front.zip",
        "/front.geojson",
        "/front.html");
    call(READ, "OperationService/GetWaybills", "GET", "/waybills");
    call(READ, "OperationService/GetBalance", "GET", "/balance", "/balance.xlsx", "/balance.zip");
    call(READ, "PlanService/GetOverview", "GET", "/overview");
    call(READ, "PlanService/ListMovements", "GET", "/movements");
    call(READ, "OperationService/ListDispatches", "GET", "/dispatches");
    call(READ, "OperationService/GetOrders", "GET", "/orders");
    call(READ, "OperationService/GetStatus", "GET", "/status");
    call(READ, "OperationService/GetDiff", "GET", "/diff");
    call(READ, "OperationService/ListReports", "GET", "/history");
    call(READ, "OperationService/ListFronts", "GET", "/fronts");
    call(READ, "CentreService/GetCentre", "GET", "/centres/{centre}");
    call(READ, "AdviceService/Why", "GET", "/why");
    call(
        READ,
        "TimetableService/GetTimetableOverview",
        "GET",
        "/timetable/overview",
        "/timetable.html",
        "/timetable.xlsx",
        "/timetable/day-sheets");
    call(
        READ,
        "TimetableService/GetTimetable",
        "GET",
        "/timetable",
        "/timetable/loading-lists",
        "/timetable/arrivals");
    stream("TimetableService/WatchTimetable", "/timetable/events");
    stream("PlanService/WatchFront", "/events");
    stream("OperationService/WatchStatus", "/status/events");

    call(REPORT, "IngestionService/SubmitReport", "POST", "/reports");
    call(REPORT, "OperationService/IssueWaybills", "POST", "/waybills");
    call(REPORT, "OperationService/ReissueWaybill", "POST", "/waybills/reissue");
    call(REPORT, "OperationService/DispatchMovement", "POST", "/dispatches");
    call(REPORT, "OperationService/CancelDispatch", "POST", "/cancellations");
    call(REPORT, "OperationService/ConfirmReceipt", "POST", "/receipts");

    call(COORDINATE, "IngestionService/PutSituation", "PUT", "");
    call(COORDINATE, "IngestionService/UpdateSituation", "PUT", "");
    call(COORDINATE, "OperationService/Follow", "POST", "/follow");
    call(COORDINATE, "OperationService/AcknowledgeAlert", "POST", "/alerts/acknowledge");
    call(COORDINATE, "AdviceService/WhatIf", "POST", "/what-if");
    call(COORDINATE, "AdviceService/Sweep", "POST", "/sweep");

    // TokenManager keeps all but an admin of every operation to the tokens of centres.
    Rule tokens = new Rule(COORDINATE, Rule.Scope.OWN, false);
    RULES.put("fairlift.v1.AccessService/CreateToken", tokens);
    RULES.put("fairlift.v1.AccessService/ListTokens", tokens);
    RULES.put("fairlift.v1.AccessService/RevokeToken", tokens);
    RULES.put("POST /v1/admin/tokens", tokens);
    RULES.put("GET /v1/admin/tokens", tokens);
    RULES.put("DELETE /v1/admin/tokens/{id}", tokens);

    Rule listing = new Rule(READ, Rule.Scope.OWN, false).openToCentres();
    RULES.put("fairlift.v1.OperationService/ListOperations", listing);
    RULES.put("GET /v1/operations", listing);
    Rule reflection = new Rule(READ, Rule.Scope.OWN, true).openToCentres();
    RULES.put("grpc.reflection.v1.ServerReflection/ServerReflectionInfo", reflection);
    RULES.put("grpc.reflection.v1alpha.ServerReflection/ServerReflectionInfo", reflection);
    RULES.put("GET " + Guard.METRICS, new Rule(READ, Rule.Scope.ALL, false));
  }

  private Rules() {}

  /** Takes the path as it was sent. No spelling but the plain one is open. */
  static boolean isOpen(String method, String path) {
    return switch (method) {
      case "GET", "HEAD" ->
          Guard.isHealth(path)
              || path.equals("/openapi.yaml")
              || CONSOLE.matcher(path).matches()
              || FIELD_PAGE.matcher(path).matches();
      case "POST" -> GRPC_HEALTH.matcher(path).matches();
      default -> false;
    };
  }

  static Rule ofGrpc(String fullMethodName) {
    return fullMethodName.contains(" ") ? UNNAMED : RULES.getOrDefault(fullMethodName, UNNAMED);
  }

  /** Takes the normalised path, which is what the routes match. */
  static Rule ofHttp(String method, String path) {
    String plain = path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    plain = TOKEN.matcher(plain).replaceFirst("$1{id}");
    Matcher inside = IN_OPERATION.matcher(plain);
    String route =
        inside.matches()
            ? OPERATION
                + Objects.toString(inside.group(2), "")
                    .replaceFirst("^/centres/[^/;]+$", "/centres/{centre}")
            : plain;
    return RULES.getOrDefault((method.equals("HEAD") ? "GET" : method) + " " + route, UNNAMED);
  }

  /** The operation that a normalised path names; empty for none. */
  static String operationOf(String path) {
    Matcher inside = IN_OPERATION.matcher(path);
    return inside.matches() ? URLDecoder.decode(inside.group(1).replace("+", "%2B"), UTF_8) : "";
  }

  private static void call(Role role, String grpc, String method, String... routes) {
    add(new Rule(role, Rule.Scope.OPERATION, false), grpc, method, routes);
  }

  private static void stream(String grpc, String route) {
    add(new Rule(READ, Rule.Scope.OPERATION, true), grpc, "GET", route);
  }

  private static void add(Rule asked, String grpc, String method, String... routes) {
    Rule rule = FOR_CENTRES.contains(grpc) ? asked.openToCentres() : asked;
    RULES.put("fairlift.v1." + grpc, rule);
    for (String route : routes) {
      RULES.put(method + " " + OPERATION + route, rule);
    }
  }
}
