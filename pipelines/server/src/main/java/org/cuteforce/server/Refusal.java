package org.cuteforce.server;

/** Ends a request with a status of HTTP, and with a cause that its sender can act on. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  Refusal(int status, String cause) {
    super(cause, null, false, false);
    this.status = status;
  }

  int status() {
    return status;
  }
}
