package platen.controller.hil;

import static platen.hal.config.Spelling.nameOf;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import platen.hal.board.Sense;
import platen.hal.board.Signal;

/** A person at a terminal. */
public final class ConsoleOperator implements Operator {
  private final BufferedReader in;
  private final PrintWriter out;

  public ConsoleOperator(BufferedReader in, PrintWriter out) {
    this.in = in;
    this.out = out;
  }

  @Override
  public void carryOut(Chore chore) {
    tell(
        switch (chore) {
          case SET_UP ->
              "Take the supply wire off the head itself, and leave all else connected. Load paper,"
                  + " close the cover, turn any blade home, and switch the supply on.";
          case CENTRE_MOVING_PARTS ->
              "Move the carriage, and any ribbon lift or gap cam, to the middle of its travel."
                  + " Close the cover.";
          case CONNECT_HEAD -> "Switch the supply off, connect it to the head, and switch it on.";
        });
  }

  @Override
  public void work(Sense sensor, boolean active) {
    String[] how = handling(sensor).split("\\|", -1);
    tell(how[active ? 0 : 1] + ", and keep it so.");
  }

  @Override
  public void restore(Sense sensor) {
    tell("Put things back as they are for printing.");
  }

  @Override
  public boolean strobeIsHigh() {
    String question = "Measure each strobe pin of the head against ground. What do they read?";
    return choose(question, "under 0.5 V", "the logic supply") == 1;
  }

  @Override
  public Power watchPower(Runnable action) {
    tell("Watch the lamp on the switched supply.");
    action.run();
    int answer = choose("What did it do?", "lit, then went out", "is still lit", "never lit");
    return List.of(Power.CAME_AND_WENT, Power.STAYED_ON, Power.NEVER_CAME).get(answer);
  }

  @Override
  public Motion watchMotor(String motor, Runnable action) {
    tell("Watch the " + motor + " motor. It will make a short move.");
    action.run();
    int answer =
        choose("What happened?", forwardOf(motor), "the opposite", "nothing, or it only buzzed");
    return List.of(Motion.FORWARD, Motion.BACKWARD, Motion.NONE).get(answer);
  }

  @Override
  public boolean watchOutput(Signal output, Runnable action) {
    tell("Watch or listen for " + nameOf(output) + ".");
    action.run();
    return confirm("Did it come on and go off again?");
  }

  @Override
  public boolean printIsPale() {
    return confirm("Is the paper that came out white or pale grey, with nothing black?");
  }

  @Override
  public int stairsPrinted() {
    return Integer.parseInt(ask("How many dashes does the printed staircase have?", "\\d{1,3}"));
  }

  @Override
  public boolean pageIsComplete() {
    return confirm("Is the text black and readable, and the bar unbroken from edge to edge?");
  }

  @Override
  public boolean paperIsCut() {
    return confirm("Was the paper cut right through?");
  }

  /** Returns what makes a sensor active and, after a bar, what makes it inactive. */
  private static String handling(Sense sensor) {
    return switch (sensor) {
      case PAPER_OUT -> "Take the paper out|Load paper";
      case COVER_OPEN -> "Open the cover|Close the cover";
      case NEAR_END_1 -> "Uncover the first near-end sensor|Cover the first near-end sensor";
      case NEAR_END_2 -> "Uncover the second near-end sensor|Cover the second near-end sensor";
      case BLACK_MARK -> "Put a black mark at the mark sensor|Put white paper at the mark sensor";
      case CUTTER_HOME -> "Turn the blade home|Turn the blade away from home";
      case PRESENTER_PAPER -> "Put paper in the presenter's mouth|Empty the presenter";
      case FEED_SWITCH -> "Press FEED|Let go of FEED";
      case DRAWER_SENSE -> "Open the drawer|Shut the drawer";
      case CARRIAGE_HOME -> "Push the carriage to the far left|Push the carriage to the middle";
      case RIBBON_HOME -> "Lower the ribbon lift all the way|Raise the ribbon lift";
      case GAP_HOME -> "Turn the gap to its widest|Turn the gap to its middle";
      case PAPER_EDGE -> "Put paper in the throat before the head|Draw paper out of the throat";
    };
  }

  private static String forwardOf(String motor) {
    return switch (motor) {
      case "carriage" -> "it went right";
      case "ribbon" -> "the ribbon rose";
      case "gap" -> "the head came nearer to the platen";
      case "cutter" -> "the blade went towards the paper";
      default -> "it moved paper towards the exit";
    };
  }

  private void tell(String instruction) {
    ask(instruction + " [Enter]", ".*");
  }

  private boolean confirm(String question) {
    return ask(question + " [y/n]", "y|yes|n|no").startsWith("y");
  }

  private int choose(String question, String... answers) {
    StringBuilder text = new StringBuilder(question);
    for (int i = 0; i < answers.length; i++) {
      text.append("%n    %d  %s".formatted(i + 1, answers[i]));
    }
    String range = "[1-" + answers.length + "]";
    return Integer.parseInt(ask("%s%n  %s".formatted(text, range), range)) - 1;
  }

  private String ask(String prompt, String form) {
    try {
      while (true) {
        out.print("  " + prompt + " ");
        out.flush();
        String line = in.readLine();
        if (line == null) {
          out.println();
          throw Verdict.skipped("Nobody answered.");
        }
        String answer = line.strip().toLowerCase(Locale.ROOT);
        if (answer.matches(form)) {
          return answer;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
