package platen.controller.cli;

import java.util.Iterator;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import platen.controller.firmware.Languages;
import platen.hal.config.BoardSource;

@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footerHeading = "%nExamples:%n",
    footer = "  source <(platen completion)")
final class CompletionCommand implements Callable<Integer> {
  static final class BoardNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return BoardSource.packagedNames().iterator();
    }
  }

  static final class LanguageNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Languages.names().iterator();
    }
  }

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    spec.commandLine().getOut().print(AutoComplete.bash("platen", spec.root().commandLine()));
    return Exit.DONE;
  }
}
