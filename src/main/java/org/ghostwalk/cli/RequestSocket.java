package org.ghostwalk.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dflib.jjava.jupyter.channels.JupyterSocket;
import org.dflib.jjava.jupyter.kernel.KernelConnectionProperties;
import org.dflib.jjava.jupyter.messages.HMACGenerator;
import org.dflib.jjava.jupyter.messages.Header;
import org.dflib.jjava.jupyter.messages.Message;
import org.dflib.jjava.jupyter.messages.request.ExecuteRequest;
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

  /** The frames of the message that is being read. */
  private final List<byte[]> frames = new ArrayList<>();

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
    frames.clear();
    try {
      return Optional.ofNullable(readMessage()).map(this::withDefaults);
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }

  /** The library takes a missing flag for false, but these two are true by default. */
  private Message<?> withDefaults(Message<?> message) {
    if (!(message.getContent() instanceof ExecuteRequest cell)) {
      return message;
    }
    byte[] content = frames.get(frames.size() - 1 - message.getBlobs().size());
    JsonObject given =
        JsonParser.parseString(new String(content, StandardCharsets.UTF_8)).getAsJsonObject();
    @SuppressWarnings("unchecked") // The header's type is that of the content.
    Header<ExecuteRequest> header = (Header<ExecuteRequest>) message.getHeader();
    return new Message<>(
        message.getIdentities(),
        header,
        new ExecuteRequest(
            cell.getCode(),
            cell.isSilent(),
            cell.shouldStoreHistory() || !given.has("store_history"),
            cell.getUserExpr(),
            cell.isStdinEnabled(),
            cell.shouldStopOnError() || !given.has("stop_on_error")));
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
    if (!frames.isEmpty() && !hasReceiveMore()) {
      throw new IllegalStateException("The message ends too soon.");
    }
    byte[] frame = super.recv(flags);
    frames.add(frame);
    return frame;
  }
}
