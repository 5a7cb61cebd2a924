package org.cuteforce.ace;

import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Keeps an option such as {@code --udx[=all]} from taking the input file for its value. */
final class OptionalValue implements IParameterPreprocessor {
  @Override
  @SuppressWarnings("JdkObsolete") // The stack is picocli's.
  public boolean preprocess(
      Stack<String> words, CommandSpec command, ArgSpec option, Map<String, Object> state) {
    boolean attached = "=".equals(state.get("separator"));
    if (!attached && (words.isEmpty() || !words.peek().matches("all|[0-9.]+"))) {
      words.push(((OptionSpec) option).fallbackValue());
    }
    return false;
  }
}
