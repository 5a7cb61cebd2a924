package example;

import org.cuteforce.CuteForce;

public class Main {
  public static void main(String[] args) throws Exception {
    for (var analysis : CuteForce.load().parse("Dogs bark. It rained.")) {
      System.out.println(analysis.sentence().text() + " " + analysis.posTags());
    }
  }
}
