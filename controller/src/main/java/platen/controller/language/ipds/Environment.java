package platen.controller.language.ipds;

import platen.controller.language.ipds.font.FontMap;
import platen.controller.language.ipds.page.LogicalPage;
import platen.controller.language.ipds.text.Suppressions;

/** What a page starts from, and what an overlay keeps from the moment that it was begun. */
record Environment(LogicalPage page, FontMap fonts, Suppressions suppressions) {}
