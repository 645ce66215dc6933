package org.fairlift.system.support;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;

/** Takes traces over OTLP on loopback. */
public final class Collector {
  private static final List<String> EXPORTS = new CopyOnWriteArrayList<>();

  private Collector() {}

  /** Returns the options that make a server send to it. It lasts as long as this JVM. */
  public static List<String> start() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/v1/traces",
        call -> {
          EXPORTS.add(
              new String(call.getRequestBody().readAllBytes(), StandardCharsets.ISO_8859_1));
          call.sendResponseHeaders(200, -1);
          call.close();
        });
    server.start();
    return List.of(
        "-Dquarkus.otel.sdk.disabled=false",
        "-Dquarkus.otel.exporter.otlp.endpoint=http://127.0.0.1:" + server.getAddress().getPort(),
        "-Dquarkus.otel.exporter.otlp.protocol=http/protobuf",
        "-Dquarkus.otel.bsp.schedule.delay=200ms");
  }

  /** In protobuf, a span's name follows its three ids. */
  public static boolean hasSpan(String traceId, String name) {
    String id = new String(HexFormat.of().parseHex(traceId), StandardCharsets.ISO_8859_1);
    Pattern span =
        Pattern.compile(Pattern.quote(id) + ".{10,40}" + Pattern.quote(name), Pattern.DOTALL);
    return EXPORTS.stream().anyMatch(export -> span.matcher(export).find());
  }
}
