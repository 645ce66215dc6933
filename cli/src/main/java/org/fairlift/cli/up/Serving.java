package org.fairlift.cli.up;

import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.vertx.http.HttpServer;
import jakarta.enterprise.context.Dependent;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.fairlift.cli.Fairlift;
import org.fairlift.cli.client.ServerOptions;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.exchange.files.WholeFile;
import org.fairlift.model.tables.PlainText;

/**
 * The Quarkus application of {@code up}: once the services answer, it prints their addresses and
 * waits for the end.
 */
@Dependent
@Unremovable
public class Serving implements QuarkusApplication {
  static final String ROAD_CLOSED = "road-closed";
  static final String THREE_DAYS = "three-days";

  static final String CONSOLE_TOKEN = "fairlift.access.console-token";

  private final HttpServer server;

  Serving(HttpServer server) {
    this.server = server;
  }

  /**
   * Takes the data folder, Kafka's address, the demo to play, its own scheme and host, and a
   * remark.
   */
  @Override
  public int run(String... args) throws IOException {
    Path data = Path.of(args[0]);
    String kafka = args[1];
    boolean secure = args[3].startsWith("https:");
    String origin = args[3] + ":" + (secure ? server.getSecurePort() : server.getPort());
    String address = origin.replaceFirst("^http://", "");
    WholeFile.write(data.resolve(DataFolder.KAFKA_ADDRESS), kafka + "\n");
    WholeFile.write(data.resolve(DataFolder.ADDRESS), address + "\n");

    PrintWriter out = Fairlift.commandLine().getOut();
    out.printf(
        """
        Fairlift is up. Ctrl-C stops it.
          Console        %4$s/#token=%5$s
          gRPC and HTTP  %1$s
          Kafka          %2$s
          Admin token    %6$s
          Log            %3$s
        """,
        address,
        kafka,
        PlainText.line(data.resolve(DataFolder.LOG).toString()),
        origin,
        System.getProperty(CONSOLE_TOKEN),
        PlainText.line(data.resolve(ServerOptions.ADMIN_TOKEN).toString()));
    if (!args[4].isEmpty()) {
      out.print(Paragraph.of(args[4]));
    }
    out.flush();
    if (!args[2].isEmpty()) {
      Thread demo =
          new Thread(
              args[2].equals(THREE_DAYS)
                  ? new ThreeDayDemo(data, out)
                  : new Demo(data, origin, out),
              "fairlift-demo");
      demo.setDaemon(true);
      demo.start();
    }
    Quarkus.waitForExit();
    return 0;
  }
}
