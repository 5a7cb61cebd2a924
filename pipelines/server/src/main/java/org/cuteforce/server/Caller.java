package org.cuteforce.server;

import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.concurrent.Executor;
import org.cuteforce.server.http.Refusal;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;

/** Notices that a client has hung up, of which Jetty tells nothing while a request is at work. */
final class Caller {
  private final EndPoint connection;

  /** Takes a request whose body has arrived. */
  Caller(Request request) {
    connection = request.getConnectionMetaData().getConnection().getEndPoint();
  }

  /** Returns an executor that ends the request in the place of starting work that nobody awaits. */
  Executor whileThere(Executor lane) {
    return task -> {
      if (isGone()) {
        throw new Refusal(HttpStatus.BAD_REQUEST_400, "the client hung up");
      }
      lane.execute(task);
    };
  }

  /** It reads nothing, since another request may follow on the connection. */
  private boolean isGone() {
    if (!(connection.getTransport() instanceof SocketChannel socket)) {
      return false;
    }
    try (Selector selector = Selector.open()) {
      socket.register(selector, SelectionKey.OP_READ);
      // A socket that can be read and has no byte is at its end.
      return selector.selectNow() > 0 && socket.socket().getInputStream().available() == 0;
    } catch (IOException e) {
      return true;
    }
  }
}
