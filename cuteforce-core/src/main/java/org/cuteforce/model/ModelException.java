package org.cuteforce.model;

import java.io.IOException;

/** A model file that is damaged, is no model, or comes from a newer release. */
public final class ModelException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception for the model at {@code location}. */
  public ModelException(String location, String problem) {
    super(location + ": " + problem);
  }
}
