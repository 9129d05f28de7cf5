package backcast.study;

import backcast.model.report.Section;
import backcast.model.report.Terminal;
import java.io.PrintWriter;
import java.util.List;

/** An answer made of sections, so that the terminal and a page say the same. */
public interface Exhibit extends Answer {
  String title();

  boolean isSimulated();

  /** What it shows, in a few sentences. */
  List<String> finding();

  List<Section> sections();

  @Override
  default void print(PrintWriter out) {
    out.println(Terminal.printable(title()));
    if (isSimulated()) {
      out.println(Terminal.SIMULATED);
    }
    finding().forEach(sentence -> out.println(Terminal.printable(sentence)));
    Terminal.notes(out, notes());
    for (Section section : sections()) {
      Section plain = Section.titled(section.heading());
      if (!section.lead().isEmpty()) {
        plain.paragraph(section.lead());
      }
      plain.blocks().addAll(section.blocks());
      Terminal.print(out, plain);
    }
  }
}
