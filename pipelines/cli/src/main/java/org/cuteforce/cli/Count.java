package org.cuteforce.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's number of rounds or epochs, and says what is wrong with a bad one. */
final class Count implements ITypeConverter<Integer> {
  private static final int MAX = 1024;

  @Override
  public Integer convert(String text) {
    int count = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > MAX) {
      throw new TypeConversionException("'" + text + "' is not a number from 1 to " + MAX);
    }
    return count;
  }
}
