package mooring.notebook;

import io.github.spencerpark.jupyter.channels.JupyterConnection;
import io.github.spencerpark.jupyter.channels.ShellChannel;
import io.github.spencerpark.jupyter.channels.ShellHandler;
import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.publish.PublishError;
import io.github.spencerpark.jupyter.messages.request.ExecuteRequest;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import mooring.notebook.internal.Redefinitions;
import mooring.work.Progress;
import org.zeromq.ZMQ;

/**
 * Stands between the page and IJava as each cell runs, to do what IJava leaves undone: drop the
 * queued cells after an error, see that a stopped cell has stopped, and name emptied variables.
 * IJava has no hook for this, so its private fields are read by name.
 */
final class CellRunner {
  private static final long TICK_NANOS = 50_000_000;
  private static final int TICKS_TO_STOP = 30;

  private final BaseKernel kernel;
  private final CellProgress progress;
  private final ShellChannel socket;
  private final JupyterConnection connection;
  private final ShellHandler<ExecuteRequest> ijava;
  private final JShell shell;
  private final EmptiedVariables variables;
  private final Set<Thread> stopped = ConcurrentHashMap.newKeySet();
  private final Map<Object, List<Runnable>> cleanUps = new HashMap<>();
  private Object cellId = "";

  /** Takes over from within a running cell, which is the first. */
  CellRunner(BaseKernel kernel, CellProgress progress) throws ReflectiveOperationException {
    this.kernel = kernel;
    this.progress = progress;
    ShellReplyEnvironment first = (ShellReplyEnvironment) field(kernel.getIO().display, "env");
    AtomicInteger nextCount = (AtomicInteger) field(kernel, BaseKernel.class, "executionCount");
    socket = (ShellChannel) first.getShell();
    connection = (JupyterConnection) field(socket, "connection");
    shell = (JShell) field(field(kernel, "evaluator"), "shell");
    variables = new EmptiedVariables(shell, () -> nextCount.get() - 1);
    ijava = connection.getHandler(MessageType.EXECUTE_REQUEST);
    connection.setHandler(MessageType.EXECUTE_REQUEST, this::run);
    watchRestOf(first);
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    return field(owner, owner.getClass(), name);
  }

  private static Object field(Object owner, Class<?> type, String name)
      throws ReflectiveOperationException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }

  /** The first cell began without us, so only JShell can tell that it fails. */
  private void watchRestOf(ShellReplyEnvironment first) {
    JShell.Subscription watch =
        shell.onSnippetEvent(
            event -> {
              if ((event.exception() != null || event.status() == Snippet.Status.REJECTED)
                  && first.getContext() instanceof Message<?> message
                  && message.getContent() instanceof ExecuteRequest request
                  && request.shouldStopOnError()) {
                first.defer(this::abortQueuedCells);
              }
            });
    first.defer(() -> shell.unsubscribe(watch));
  }

  /** Runs {@code cleanUp} when the running cell is run again, if the page tells cells apart. */
  void whenRunAgain(Runnable cleanUp) {
    cleanUps.computeIfAbsent(cellId, id -> new ArrayList<>()).add(cleanUp);
  }

  private void run(ShellReplyEnvironment plain, Message<ExecuteRequest> message) {
    ExecuteRequest request = message.getContent();
    cellId = message.getNonNullMetadata().getOrDefault("cellId", new Object());
    cleanUps.getOrDefault(cellId, List.of()).forEach(Runnable::run);
    cleanUps.remove(cellId);
    CellOutput output = new CellOutput(plain, stopped);
    try {
      Redefinitions.beforeCell(shell, request.getCode());
      ijava.handle(output, message);
      PublishError error = output.error();
      seeThatCodeHasStopped(error != null && error.getErrorName().contains("Interrupted"));
      boolean metNull =
          error != null && error.getStacktrace().toString().contains("NullPointerException");
      variables.readBy(request.getCode(), metNull).ifPresent(Progress::note);
      if (error != null && request.shouldStopOnError()) {
        output.defer(this::abortQueuedCells);
      } else if (!hasQueue()) {
        variables.emptiedNow().ifPresent(Progress::note);
      }
    } finally {
      output.resolveDeferrals();
    }
  }

  /** Stop only interrupts the cell's thread, and Java has no way to end one that ignores that. */
  private void seeThatCodeHasStopped(boolean interrupted) {
    if (interrupted) {
      stopped.addAll(Thread.getAllStackTraces().keySet());
      stopped.removeIf(thread -> !thread.getName().startsWith("IJava-executor"));
    }
    for (int tick = 0; interrupted && tick < TICKS_TO_STOP && stillRunning(); tick++) {
      LockSupport.parkNanos(TICK_NANOS);
    }
    if (interrupted) {
      progress.closeBars();
      kernel.getIO().out.flush(); // Or a line that the stop cut short would open the next cell.
    }
    if (stillRunning()) {
      Progress.note(
          "The code that you stopped is still running, and slows everything else. If it is a loop"
              + " that never ends, only Kernel > Restart Kernel ends it; then run the cells again.");
    }
  }

  private boolean stillRunning() {
    stopped.removeIf(
        thread ->
            Arrays.stream(thread.getStackTrace())
                .noneMatch(frame -> frame.getClassName().startsWith("REPL.")));
    return !stopped.isEmpty();
  }

  private boolean hasQueue() {
    return (socket.getEvents() & ZMQ.Poller.POLLIN) != 0;
  }

  /** Answers the waiting cells as Python's kernel does, and any other request as usual. */
  @SuppressWarnings({"unchecked", "rawtypes"}) // IJava has no type for an aborted reply.
  private void abortQueuedCells() {
    List<Message> queue = new ArrayList<>();
    do {
      while (hasQueue()) {
        queue.add(socket.readMessage());
      }
      LockSupport.parkNanos(TICK_NANOS); // The page may still be sending Run All's cells.
    } while (hasQueue());
    for (Message message : queue) {
      ShellReplyEnvironment reply = connection.prepareReplyEnv(socket, message);
      ShellHandler handler = connection.getHandler(message.getHeader().getType());
      if (message.getContent() instanceof ExecuteRequest) {
        reply.setBusyDeferIdle();
        reply.reply(new Message(message, MessageType.EXECUTE_REPLY, Map.of("status", "aborted")));
      } else if (handler != null) {
        handler.handle(reply, message);
      }
      reply.resolveDeferrals();
    }
  }
}
