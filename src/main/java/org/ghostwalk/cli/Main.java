package org.ghostwalk.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ghostwalk.Ghostwalk;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.files.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line. */
@Command(
    name = "ghostwalk",
    sortOptions = false,
    description = {
      "Exact formulas for annihilating particles, in the Symja computer algebra system.",
      "With no script and no -e, it gives a prompt on a terminal, and otherwise runs standard"
          + " input."
    },
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {
      "0:all went well",
      "1:an input was refused, or a verification did not hold",
      "2:wrong command line, unreadable script, or syntax error"
    })
public final class Main {
  /** Symja evaluates recursively, so a deep expression needs a deep stack. */
  static final long STACK_BYTES = 1L << 28;

  /** One of Symja's two syntaxes. */
  enum Syntax {
    RELAXED,
    WOLFRAM
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "SCRIPT",
      description = "A Symja script; it shows what it Prints.")
  private @Nullable Path script;

  @Option(
      names = {"-e", "--evaluate"},
      arity = "1..*",
      paramLabel = "EXPR",
      description = "Evaluate each in turn, in one engine, and print each value.")
  private List<String> expressions = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "How values are printed: text (the default), pretty (the prompt's default), tex, json or"
              + " input.")
  private @Nullable Format format;

  @Option(
      names = "--syntax",
      paramLabel = "SYNTAX",
      description = "relaxed, or wolfram: the default for .m, .wl and .wls files.")
  private @Nullable Syntax syntax;

  @Option(
      names = "--install-kernel",
      description = "Register Ghostwalk with Jupyter, for this user.")
  private boolean installKernel;

  /** Jupyter starts the kernel with this, and the file that says where to listen. */
  @Option(names = KernelInstaller.OPTION, hidden = true)
  private @Nullable Path connection;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  private boolean version;

  private Main() {}

  /** Runs Ghostwalk, and exits with its status. */
  public static void main(String[] arguments) throws InterruptedException {
    System.setProperty("java.awt.headless", "true");
    System.setProperty(
        "log4j2.loggerContextFactory",
        "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
    System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
    AtomicInteger status = new AtomicInteger(1);
    Thread thread =
        new Thread(null, () -> status.set(new Main().run(arguments)), "ghostwalk", STACK_BYTES);
    thread.start();
    thread.join();
    System.exit(status.get());
  }

  private int run(String[] arguments) {
    Output out = new Output(new FileOutputStream(FileDescriptor.out));
    Messages err =
        new Messages(new FileOutputStream(FileDescriptor.err), onTerminal("ghostwalk.progress"));
    try {
      List<String> words = List.of(arguments);
      if (words.size() > 1
          && words.get(0).equals("-e")
          && words.stream().skip(1).noneMatch(word -> word.startsWith("-"))) {
        // The commonest call needs no parser, which would take a sixth of the start-up time.
        expressions = words.subList(1, words.size());
      } else if (!parse(arguments, out)) {
        return 0;
      }
      int status = run(out, err);
      return out.checkError() ? Math.max(1, status) : status;
    } catch (Session.Exit e) {
      return e.status();
    } catch (RefusalException | IOException e) {
      err.println("ghostwalk: " + e.getMessage());
    }
    return 2;
  }

  /** Fills in the options, and tells whether there is anything left to do. */
  private boolean parse(String[] arguments, PrintStream out) {
    CommandLine parser =
        new CommandLine(this)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setPosixClusteredShortOptionsAllowed(false);
    try {
      parser.parseArgs(arguments);
    } catch (CommandLine.ParameterException e) {
      throw new RefusalException(e.getMessage() + System.lineSeparator() + "Try ghostwalk --help.")
          .causedBy(e);
    }
    if (help || version) {
      out.print(
          help
              ? parser.getUsageMessage()
              : "Ghostwalk " + Ghostwalk.version() + System.lineSeparator());
      return false;
    }
    if (script != null && !expressions.isEmpty()) {
      throw new RefusalException("Give a script or -e, not both.");
    }
    if (installKernel && (script != null || !expressions.isEmpty() || format != null)) {
      throw new RefusalException("--install-kernel takes no other argument but --syntax.");
    }
    return true;
  }

  /** The Unix launcher knows about each stream; without it, Java only knows of a console. */
  private static boolean onTerminal(String property) {
    return Optional.ofNullable(System.getProperty(property))
        .map(Boolean::parseBoolean)
        .orElseGet(Main::hasConsole);
  }

  /** Java 22 to 24 have a console even without a terminal, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    try {
      return System.console() != null
          && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(System.console()));
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  private int run(Output out, Messages err) throws IOException {
    String name = script == null ? "standard input" : script.toString();
    boolean wolfram =
        syntax == null
            ? name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(m|wl|wls)")
            : syntax == Syntax.WOLFRAM;
    if (installKernel) {
      out.println(KernelInstaller.install(wolfram));
      return 0;
    } else if (connection != null) {
      Kernel.serve(connection, wolfram);
      return 0;
    } else if (!expressions.isEmpty()) {
      expressions.forEach(expression -> LikelyTypos.scriptName(expression).ifPresent(err::notice));
      Session session = new Session(wolfram, out, err);
      List<List<Statement>> all =
          IntStream.range(0, expressions.size())
              .mapToObj(i -> session.check(expressions.get(i), "expression " + (i + 1)))
              .toList();
      all.stream()
          .flatMap(List::stream)
          .forEach(
              statement ->
                  session
                      .show(
                          session.evaluate(statement),
                          Objects.requireNonNullElse(format, Format.TEXT))
                      .ifPresent(out::println));
      return session.exitStatus();
    } else if (script == null && onTerminal("ghostwalk.interactive")) {
      new Prompt(new Session(wolfram, out, err), Objects.requireNonNullElse(format, Format.PRETTY))
          .run();
      return 0;
    } else {
      byte[] bytes = script == null ? TextFile.read(System.in, name) : TextFile.read(script);
      Optional<Charset> unicode = TextFile.unicode(bytes);
      String text = TextFile.decode(bytes, unicode.orElse(TextFile.WESTERN), name);
      if (unicode.isEmpty()) {
        err.println(
            "ghostwalk: "
                + name
                + " is not Unicode, and is read as windows-1252. If that is wrong, save it as"
                + " UTF-8.");
      }
      Session session = new Session(wolfram, out, err);
      Optional.ofNullable(script).ifPresent(session::nameInput);
      List<Statement> statements = session.check(text, name);
      statements.forEach(session::evaluate);
      if (script == null
          && !statements.isEmpty()
          && out.written() == 0
          && session.exitStatus() == 0) {
        err.notice(
            "Standard input is run as a script, which shows only what it Prints. Use Print[…], or"
                + " -e.");
      }
      return session.exitStatus();
    }
  }
}
