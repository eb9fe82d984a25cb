package platen.controller.language.escpos;

import java.util.List;
import platen.controller.language.Context;
import platen.controller.language.Interpreter;
import platen.controller.language.Language;
import platen.controller.language.escpos.memory.Model;
import platen.controller.language.table.CommandTable;
import platen.controller.language.table.Handler;
import platen.controller.language.table.Syntax;
import platen.hal.board.Profile;

/** The language of till printers. The board's dialect makes it a PPU-700 or a generic Epson. */
public final class EscPos implements Language {
  @Override
  public String name() {
    return "escpos";
  }

  @Override
  public String title() {
    return "ESC/POS";
  }

  @Override
  public void checkSettings(Profile profile) {
    Model.read(profile);
  }

  @Override
  public Interpreter start(Context context) {
    Model model = Model.read(context.profile());
    return new TillInterpreter(new Till(context, model), table(model.citizen()));
  }

  @Override
  public List<Syntax> commands(Profile profile) {
    return table(Model.read(profile).citizen()).syntax();
  }

  private static CommandTable<Till> table(boolean citizen) {
    Rows rows = new Rows(citizen);
    FeedCommands.addTo(rows);
    CharacterCommands.addTo(rows);
    KanjiCommands.addTo(rows);
    PositionCommands.addTo(rows);
    PageCommands.addTo(rows);
    BitImageCommands.addTo(rows);
    GraphicsCommands.addTo(rows);
    BarCodeCommands.addTo(rows);
    SymbolCommands.addTo(rows);
    StatusCommands.addTo(rows);
    MechanismCommands.addTo(rows);
    RecordCommands.addTo(rows);
    SetupCommands.addTo(rows);
    WorkAreaCommands.addTo(rows);
    ControlCommands.addTo(rows);
    if (citizen) {
      rows.group("Epson commands that the PPU-700 lacks, which are skipped with a warning");
      rows.table().passOver(table(false), EscPos::skip);
    }
    return rows.table();
  }

  private static Handler<Till> skip(Syntax command) {
    String warning = "the PPU-700 has no " + command.code() + ", so it is skipped";
    return (till, args) -> till.log.warn(warning);
  }
}
