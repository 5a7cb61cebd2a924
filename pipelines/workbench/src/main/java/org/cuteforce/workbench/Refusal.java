package org.cuteforce.workbench;

/** Why a request is not served: an HTTP status, and a message for the user. */
final class Refusal extends RuntimeException {
  static final int MALFORMED = 400;
  static final int FORBIDDEN = 403;
  static final int NOT_FOUND = 404;
  static final int WRONG_METHOD = 405;
  static final int TOO_LARGE = 413;
  static final int WRONG_TYPE = 415;

  /** The request is well formed, and asks for what cannot be done. */
  static final int IMPOSSIBLE = 422;

  private static final long serialVersionUID = 1;

  final int status;

  Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }
}
