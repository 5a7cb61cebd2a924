package org.cuteforce.spark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/** A run of the job in local mode, in a session that all tests share. */
record Run(int status, String out, String err) {
  /** Kryo is the stricter serializer; the checks with real executors use the default one. */
  static SparkSession spark() {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
        .config("spark.sql.caseSensitive", true)
        .config("spark.sql.session.timeZone", "UTC")
        .getOrCreate();
  }

  static Run of(Object... args) {
    return in(Run::spark, args);
  }

  static Run in(Supplier<SparkSession> spark, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
    int status = SparkJob.run(spark, new PrintWriter(out), new PrintWriter(err), words);
    return new Run(status, out.toString(), err.toString());
  }

  /** Returns the lines of a folder of JSON Lines. */
  static List<String> lines(Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> f.getFileName().toString().startsWith("part-")).toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    return lines;
  }

  /** Returns the objects of a folder of JSON Lines, by the number that a JSON pointer finds. */
  static List<JsonNode> objects(Path folder, String order) throws IOException {
    List<JsonNode> objects = new ArrayList<>();
    ObjectMapper json = new ObjectMapper();
    for (String line : lines(folder)) {
      objects.add(json.readTree(line));
    }
    objects.sort((a, b) -> Long.compare(a.at(order).asLong(), b.at(order).asLong()));
    return objects;
  }
}
