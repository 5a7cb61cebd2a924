package org.cuteforce.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.cuteforce.Model;

/** A workbench that a test has started, with a client that talks to it and to nothing else. */
final class Served implements AutoCloseable {
  static final Model MODEL = embedded();
  static final String SENTENCE = "The keeper watched the ferry from the tower.";

  private static final ObjectMapper JSON = new ObjectMapper();

  private final List<Throwable> faults = new CopyOnWriteArrayList<>();
  private final Workbench workbench;

  record Answer(int status, String head, String body) {}

  Served() throws IOException {
    this(List.of(), "tuned", Duration.ofMinutes(1));
  }

  Served(List<Path> networks, String strategy, Duration patience) throws IOException {
    Workbench.Settings settings = new Workbench.Settings(0, MODEL, null, networks, strategy);
    workbench = Workbench.start(settings, faults::add, patience);
  }

  private static Model embedded() {
    try {
      return Model.embedded();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns sentences in disorder, many of which lead the HPSG parser into dead ends. */
  static List<String> jumbles() {
    String text = "when the ferry had left , she wrote to him about a storm that nobody expected";
    List<String> words = new ArrayList<>(List.of(text.split(" ")));
    Random random = new Random(8);
    return IntStream.range(0, 40)
        .mapToObj(
            unused -> {
              Collections.shuffle(words, random);
              return String.join(" ", words);
            })
        .toList();
  }

  String address() {
    return workbench.address().toString();
  }

  int port() {
    return workbench.address().getPort();
  }

  String host() {
    return "Host: 127.0.0.1:" + port();
  }

  Socket connect() throws IOException {
    Socket socket = new Socket(workbench.address().getHost(), port());
    socket.setSoTimeout(120_000);
    return socket;
  }

  /** Sends a request with exactly these headers, and the body's length. */
  Answer send(String line, String body, String... headers) throws IOException {
    int length = body.getBytes(StandardCharsets.UTF_8).length;
    String head = line + " HTTP/1.1\r\nContent-Length: " + length + "\r\n";
    String request = head + String.join("\r\n", headers) + "\r\n\r\n" + body;
    try (Socket socket = connect()) {
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      String answer = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      String[] parts = answer.split("\r\n\r\n", 2);
      return new Answer(Integer.parseInt(answer.substring(9, 12)), parts[0], parts[1]);
    }
  }

  Answer post(String call, String body) throws IOException {
    return send("POST /api/" + call, body, host(), "Content-Type: application/json");
  }

  Answer post(String call, Map<String, ?> body) throws IOException {
    return post(call, JSON.writeValueAsString(body));
  }

  /** Makes a call that must succeed. */
  JsonNode ask(String call, Map<String, ?> body) throws IOException {
    Answer answer = post(call, body);
    assertThat(answer.status()).as("%s %s", answer.body(), faults).isEqualTo(200);
    return JSON.readTree(answer.body());
  }

  JsonNode hpsg(String sentence, String backtrack, int step) throws IOException {
    return ask(
        "hpsg/state",
        Map.of("sentence", sentence, "constraint", "cfg", "backtrack", backtrack, "step", step));
  }

  @Override
  public void close() {
    workbench.close();
    assertThat(faults).isEmpty();
  }
}
