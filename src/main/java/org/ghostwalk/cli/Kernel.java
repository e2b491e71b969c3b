package org.ghostwalk.cli;

import com.google.common.base.Strings;
import com.google.common.primitives.Longs;
import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.lang3.SystemUtils;
import org.dflib.jjava.jupyter.channels.DefaultReplyEnvironment;
import org.dflib.jjava.jupyter.channels.HeartbeatChannel;
import org.dflib.jjava.jupyter.channels.IOPubChannel;
import org.dflib.jjava.jupyter.channels.ReplyEnvironment;
import org.dflib.jjava.jupyter.channels.StdinChannel;
import org.dflib.jjava.jupyter.kernel.KernelConnectionProperties;
import org.dflib.jjava.jupyter.messages.HMACGenerator;
import org.dflib.jjava.jupyter.messages.Header;
import org.dflib.jjava.jupyter.messages.Message;
import org.dflib.jjava.jupyter.messages.MessageType;
import org.dflib.jjava.jupyter.messages.comm.CommOpenCommand;
import org.dflib.jjava.jupyter.messages.reply.CompleteReply;
import org.dflib.jjava.jupyter.messages.reply.InspectReply;
import org.dflib.jjava.jupyter.messages.reply.IsCompleteReply;
import org.dflib.jjava.jupyter.messages.request.CommInfoRequest;
import org.dflib.jjava.jupyter.messages.request.CompleteRequest;
import org.dflib.jjava.jupyter.messages.request.ExecuteRequest;
import org.dflib.jjava.jupyter.messages.request.HistoryRequest;
import org.dflib.jjava.jupyter.messages.request.InspectRequest;
import org.dflib.jjava.jupyter.messages.request.InterruptRequest;
import org.dflib.jjava.jupyter.messages.request.IsCompleteRequest;
import org.dflib.jjava.jupyter.messages.request.KernelInfoRequest;
import org.dflib.jjava.jupyter.messages.request.ShutdownRequest;
import org.ghostwalk.Ghostwalk;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.files.TextFile;
import org.zeromq.ZMQ;

/**
 * Answers Jupyter's requests. One thread takes the cells in turn, and another listens for an
 * interrupt.
 */
final class Kernel {
  static final String LANGUAGE = "symja";

  /** How long printed text is gathered before it is sent, and queued cells are waited for. */
  private static final long PAUSE_MILLIS = 50;

  private final Notebook notebook;
  private final IOPubChannel broadcast;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

  private Kernel(Notebook notebook, IOPubChannel broadcast) {
    this.notebook = notebook;
    this.broadcast = broadcast;
  }

  /** Listens where a connection file says, until Jupyter shuts the kernel down or ends itself. */
  static void serve(Path file, boolean wolfram) {
    ZMQ.Context context = ZMQ.context(1);
    Kernel kernel;
    try {
      KernelConnectionProperties connection =
          KernelConnectionProperties.parse(new String(TextFile.read(file), StandardCharsets.UTF_8));
      if (!"tcp".equals(connection.getTransport())) {
        throw new RefusalException(
            "its transport is "
                + connection.getTransport()
                + ", and only tcp is supported. Start Jupyter with --transport=tcp.");
      }
      HMACGenerator signer = connection.createHMACGenerator();
      IOPubChannel broadcast = new IOPubChannel(context, signer);
      RequestSocket shell = new RequestSocket(context, signer, connection.getShellPort());
      RequestSocket control = new RequestSocket(context, signer, connection.getControlPort());
      List.of(
              broadcast,
              shell,
              control,
              new StdinChannel(context, signer),
              new HeartbeatChannel(context, signer))
          .forEach(socket -> socket.bind(connection));
      kernel = new Kernel(new Notebook(wolfram), broadcast);
      new Thread(() -> kernel.listen(shell, true), "ghostwalk-shell").start();
      new Thread(() -> kernel.listen(control, false), "ghostwalk-control").start();
    } catch (GeneralSecurityException | RuntimeException e) {
      throw new RefusalException("The kernel cannot listen as " + file + " says: " + e.getMessage())
          .causedBy(e);
    }
    jupyterProcess(Optional.ofNullable(System.getenv("JPY_PARENT_PID")), SystemUtils.IS_OS_WINDOWS)
        .<CompletableFuture<?>>map(
            jupyter -> CompletableFuture.anyOf(jupyter.onExit(), kernel.ended))
        .orElse(kernel.ended)
        .join();
  }

  /**
   * Finds the process that JPY_PARENT_PID means. On Windows it holds a handle, and Jupyter is the
   * parent.
   */
  static Optional<ProcessHandle> jupyterProcess(Optional<String> variable, boolean windows) {
    return variable
        .map(Longs::tryParse)
        .flatMap(number -> windows ? ProcessHandle.current().parent() : ProcessHandle.of(number));
  }

  private void listen(RequestSocket socket, boolean runsCells) {
    Queue<Message<?>> behindFailure = new ArrayDeque<>();
    while (!ended.isDone()) {
      boolean aborted = !behindFailure.isEmpty();
      Optional<Message<?>> request =
          aborted ? Optional.of(behindFailure.remove()) : socket.next(-1);
      request.ifPresent(
          message -> {
            ReplyEnvironment out = new DefaultReplyEnvironment(socket, broadcast, message);
            out.setStatusBusy();
            if (!runsCells || !(message.getContent() instanceof ExecuteRequest cell)) {
              answer(message, out);
            } else if (aborted) {
              new CellOutput(message, cell, out).abort();
            } else {
              execute(
                  cell,
                  new CellOutput(message, cell, out),
                  () -> behindFailure.addAll(socket.queued(PAUSE_MILLIS)));
            }
            out.setStatusIdle();
            if (message.getContent() instanceof ShutdownRequest) {
              // The reply is sent by another thread, and must be gone before the process ends.
              ended.completeOnTimeout(true, 4 * PAUSE_MILLIS, TimeUnit.MILLISECONDS);
            }
          });
    }
  }

  private void answer(Message<?> message, ReplyEnvironment out) {
    Object request = message.getContent();
    if (request instanceof KernelInfoRequest) {
      reply(message, MessageType.KERNEL_INFO_REPLY, information(), out);
    } else if (request instanceof CompleteRequest typed) {
      out.reply(
          notebook.<CompleteReply>ask(
              session ->
                  Lookups.complete(
                      Strings.nullToEmpty(typed.getCode()), typed.getCursorPos(), session.help())));
    } else if (request instanceof InspectRequest typed) {
      out.reply(
          notebook.<InspectReply>ask(
              session ->
                  Lookups.inspect(
                      Strings.nullToEmpty(typed.getCode()), typed.getCursorPos(), session.help())));
    } else if (request instanceof IsCompleteRequest typed) {
      out.reply(
          notebook.<IsCompleteReply>ask(
              session -> Lookups.completeness(Strings.nullToEmpty(typed.getCode()), session)));
    } else if (request instanceof CommOpenCommand comm) {
      out.publish(
          message(
              message,
              MessageType.COMM_CLOSE_COMMAND,
              Map.of("comm_id", Strings.nullToEmpty(comm.getCommID()), "data", Map.of())));
    } else if (request instanceof HistoryRequest) {
      reply(message, MessageType.HISTORY_REPLY, Map.of("status", "ok", "history", List.of()), out);
    } else if (request instanceof CommInfoRequest) {
      reply(message, MessageType.COMM_INFO_REPLY, Map.of("status", "ok", "comms", Map.of()), out);
    } else if (request instanceof InterruptRequest) {
      notebook.interrupt();
      reply(message, MessageType.INTERRUPT_REPLY, Map.of("status", "ok"), out);
    } else if (request instanceof ShutdownRequest shutdown) {
      reply(
          message,
          MessageType.SHUTDOWN_REPLY,
          Map.of("status", "ok", "restart", shutdown.isRestart()),
          out);
    }
  }

  private static Map<String, Object> information() {
    return Map.of(
        "status",
        "ok",
        "protocol_version",
        Header.PROTOCOL_VERISON,
        "implementation",
        "ghostwalk",
        "implementation_version",
        Ghostwalk.version(),
        "banner",
        "Ghostwalk " + Ghostwalk.version() + ". ?Name explains a function.",
        "language_info",
        Map.of(
            "name",
            LANGUAGE,
            "version",
            Ghostwalk.version(),
            "mimetype",
            "text/x-mathematica",
            "file_extension",
            ".m",
            "pygments_lexer",
            "mathematica",
            "codemirror_mode",
            "mathematica"));
  }

  /**
   * Runs a cell, and replies.
   *
   * @param abortQueued is called before a failure is reported, so that it takes no cell sent later
   */
  private void execute(ExecuteRequest cell, CellOutput output, Runnable abortQueued) {
    Notebook.Outcome outcome =
        await(
            notebook.start(
                Strings.nullToEmpty(cell.getCode()), cell.shouldStoreHistory() && !cell.isSilent()),
            output);
    notebook.take().forEach(output::send);
    if (outcome.failure().isPresent() && cell.shouldStopOnError() && !cell.isSilent()) {
      abortQueued.run();
    }
    output.end(outcome);
  }

  private Notebook.Outcome await(Future<Notebook.Outcome> run, CellOutput output) {
    while (true) {
      try {
        return Uninterruptibles.getUninterruptibly(run, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        notebook.take().forEach(output::send);
      } catch (ExecutionException e) {
        return new Notebook.Outcome(
            OptionalInt.empty(),
            Optional.of(
                new Notebook.Failure("Failed", "The cell could not be finished: " + e.getCause())));
      }
    }
  }

  private static void reply(
      Message<?> request, MessageType<?> type, Map<String, Object> content, ReplyEnvironment out) {
    out.reply(message(request, type, content));
  }

  /**
   * Makes an answer from a plain map. The library's own classes lack the status that Jupyter
   * requires, and always have a number.
   */
  @SuppressWarnings("unchecked") // The library writes any content as JSON.
  static Message<?> message(Message<?> request, MessageType<?> type, Map<String, Object> content) {
    return new Message<>(request, (MessageType<Object>) type, content);
  }
}
