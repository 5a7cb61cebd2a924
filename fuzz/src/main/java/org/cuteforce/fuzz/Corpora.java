package org.cuteforce.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.SimpleMrs;
import org.cuteforce.profile.Profile;
import org.cuteforce.train.corpus.PennTrees;
import org.cuteforce.train.corpus.Treebank;
import org.cuteforce.train.internal.corpus.ChunkCorpus;
import org.cuteforce.train.internal.corpus.Conllu;
import org.cuteforce.train.lexicon.Lexicon;

/** The readers of gold data. An input that stands for several files has form feeds between them. */
final class Corpora {
  private static final Folder FOLDER = new Folder();

  private Corpora() {}

  static void mrs(byte[] input) {
    Mrs mrs = SimpleMrs.read(new String(input, StandardCharsets.UTF_8));
    if (!mrs.isIsomorphicTo(mrs)) {
      throw new AssertionError("not isomorphic to itself: " + mrs);
    }
  }

  static void profile(byte[] input) throws IOException {
    writeParts(input, "relations", "item", "parse", "preference", "result");
    try (Profile.Items items = Profile.open(FOLDER.path).items()) {
      while (items.hasNext()) {
        items.next();
      }
    }
    Treebank.readWithMrs(FOLDER.path, Lexicon.read(List.of(), null));
  }

  static void penn(byte[] input) throws IOException {
    PennTrees.read(FOLDER.write("trees.mrg", input));
  }

  static void conllu(byte[] input) throws IOException {
    Conllu.read(FOLDER.write("tagged.conllu", input));
  }

  static void conll2000(byte[] input) throws IOException {
    Path file = FOLDER.write("chunks.txt", input);
    ChunkCorpus.recognizes(file);
    ChunkCorpus.read(file);
  }

  static void lexicon(byte[] input) throws IOException {
    writeParts(input, "lexicon.tdl", "rules.hds");
    Lexicon.read(List.of(FOLDER.path.resolve("lexicon.tdl")), FOLDER.path.resolve("rules.hds"));
  }

  private static void writeParts(byte[] input, String... names) throws IOException {
    String[] parts = new String(input, StandardCharsets.ISO_8859_1).split("\f", names.length);
    for (int i = 0; i < names.length; i++) {
      String part = i < parts.length ? parts[i] : "";
      FOLDER.write(names[i], part.getBytes(StandardCharsets.ISO_8859_1));
    }
  }
}
