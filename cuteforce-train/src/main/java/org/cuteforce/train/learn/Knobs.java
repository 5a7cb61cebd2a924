package org.cuteforce.train.learn;

/** TEMPORARY. */
public final class Knobs {
  public static int i(String name, int value) {
    return Integer.getInteger(name, value);
  }

  public static String table(String name, String value) {
    String base = System.getProperty(name, value);
    java.util.List<String> list =
        new java.util.ArrayList<>(java.util.List.of(base.trim().split("\\s+")));
    for (String t : System.getProperty(name + ".add", "").split(",")) if (!t.isEmpty()) list.add(t);
    for (String t : System.getProperty(name + ".del", "").split(",")) list.remove(t);
    return String.join(" ", list);
  }
}
