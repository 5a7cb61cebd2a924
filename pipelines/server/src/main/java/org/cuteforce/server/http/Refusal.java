package org.cuteforce.server.http;

import java.util.List;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/** Ends a request with a status of HTTP, and with a cause that its sender can act on. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  /** The methods that would have been right, if that is the cause. */
  final String allowed;

  /** Takes one of {@link HttpStatus}'s numbers. */
  public Refusal(int status, String cause) {
    this(status, cause, "");
  }

  private Refusal(int status, String cause, String allowed) {
    super(cause, null, false, false);
    this.status = status;
    this.allowed = allowed;
  }

  /** Refuses a request that has none of some methods. */
  public static void unlessMethod(Request request, String cause, String... methods) {
    if (!List.of(methods).contains(request.getMethod())) {
      throw new Refusal(HttpStatus.METHOD_NOT_ALLOWED_405, cause, String.join(", ", methods));
    }
  }
}
