package org.fairlift.cli.up;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.client.ServerOptions;
import org.fairlift.cli.files.Certificates;
import org.fairlift.exchange.files.WholeFile;
import org.fairlift.model.tables.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where and how {@code up} answers gRPC and HTTP. */
final class ListenOptions {
  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description =
          "Answer on this address of the machine, or on all for 0.0.0.0.%nDefault: 127.0.0.1")
  private String host = Loopback.HOST;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "Answer only over TLS, with this PEM certificate chain.")
  private @Nullable Path certificate;

  @Option(
      names = "--tls-key",
      paramLabel = "FILE",
      description = "Its private key, as unencrypted PEM.")
  private @Nullable Path key;

  /** Refuses what would only fail once everything else has started. */
  void check() {
    try (ServerSocket trial = new ServerSocket()) {
      trial.bind(new InetSocketAddress(address(), 0));
    } catch (IOException foreign) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "Cannot listen on %s. Give --listen an address of this machine, or 0.0.0.0."
              .formatted(Problem.show(host)),
          foreign);
    }
    if ((certificate == null) != (key == null)) {
      throw new CommandFailure(ExitCode.BAD_INPUT, "Give --tls-cert and --tls-key together.");
    }
    if (certificate != null && key != null) {
      Certificates.requirePair(certificate, key);
    }
  }

  InetAddress address() throws UnknownHostException {
    return InetAddress.getAllByName(host)[0];
  }

  /** Sets the services up. The folder gets the certificate, by which commands know this server. */
  void configure(DataFolder folder, int port) throws IOException {
    System.setProperty("quarkus.http.host", address().getHostAddress());
    Path copy = folder.resolve(ServerOptions.CERTIFICATE);
    if (certificate == null || key == null) {
      System.setProperty("quarkus.http.port", Integer.toString(port));
      return;
    }
    WholeFile.write(copy, Certificates.toPem(Certificates.read(certificate).get(0)));
    System.setProperty("quarkus.http.insecure-requests", "disabled");
    System.setProperty("quarkus.http.ssl-port", Integer.toString(port));
    System.setProperty("quarkus.http.ssl.certificate.files", setting(certificate));
    System.setProperty("quarkus.http.ssl.certificate.key-files", setting(key));
  }

  /** The scheme and host at which this machine reaches it. */
  String origin() throws UnknownHostException {
    String reached = address().isAnyLocalAddress() ? Loopback.HOST : host;
    return (certificate == null ? "http://" : "https://")
        + (reached.contains(":") && !reached.startsWith("[") ? "[" + reached + "]" : reached);
  }

  /** What its user should know; empty on loopback. */
  String remark() throws UnknownHostException {
    if (address().isLoopbackAddress()) {
      return "";
    }
    return (address().isAnyLocalAddress()
            ? "It answers on every address of this machine. "
            : "It answers beyond this machine. ")
        + (certificate == null
            ? "Without --tls-cert, whoever is on the network can read tokens and reports."
            : "Others reach it by a name in its certificate.");
  }

  private static String setting(Path file) {
    return file.toAbsolutePath()
        .toString()
        .replace("\\", "\\\\")
        .replace(",", "\\,")
        .replace("$", "\\$");
  }
}
