package org.ghostwalk.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dflib.jjava.jupyter.channels.JupyterSocket;
import org.dflib.jjava.jupyter.kernel.KernelConnectionProperties;
import org.dflib.jjava.jupyter.messages.HMACGenerator;
import org.dflib.jjava.jupyter.messages.Message;
import org.slf4j.helpers.NOPLogger;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;

/**
 * A socket on which Jupyter's requests arrive. The library's own stops listening for good after one
 * message with a wrong signature.
 */
final class RequestSocket extends JupyterSocket {
  private final int port;
  private final ZMQ.Poller poller;
  private boolean atFirstFrame;

  RequestSocket(ZMQ.Context context, HMACGenerator signer, int port) {
    super(context, SocketType.ROUTER, signer, NOPLogger.NOP_LOGGER);
    this.port = port;
    this.poller = context.poller(1);
  }

  @Override
  public void bind(KernelConnectionProperties connection) {
    bind(formatAddress(connection.getTransport(), connection.getIp(), port));
    poller.register(this, ZMQ.Poller.POLLIN);
  }

  /**
   * Returns the next request, or none if it is malformed or wrongly signed.
   *
   * @param millis how long to wait for one; −1 is for ever
   */
  Optional<Message<?>> next(long millis) {
    if (poller.poll(millis) <= 0) {
      return Optional.empty();
    }
    atFirstFrame = true;
    try {
      return Optional.ofNullable(readMessage());
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }

  /** Takes the requests that are waiting, until none has come for some time. */
  List<Message<?>> queued(long millis) {
    List<Message<?>> requests = new ArrayList<>();
    while (poller.poll(millis) > 0) {
      next(0).ifPresent(requests::add);
    }
    return requests;
  }

  /** Keeps a message with too few frames from taking those of the next. */
  @Override
  public byte[] recv(int flags) {
    if (!atFirstFrame && !hasReceiveMore()) {
      throw new IllegalStateException("The message ends too soon.");
    }
    atFirstFrame = false;
    return super.recv(flags);
  }
}
