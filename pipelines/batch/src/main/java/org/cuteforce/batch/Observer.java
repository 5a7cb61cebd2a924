package org.cuteforce.batch;

import java.io.IOException;

/** Hears how a batch is going. It is called from several threads. */
public interface Observer {
  /** The documents are counted, and work begins. */
  void started(long documents);

  /** One more document is written, up to date or failed. */
  void advanced();

  /** A document has no output. The message starts with its name. */
  void failed(IOException problem);

  /** Something is doubtful, but has an output. */
  void warn(String message);
}
