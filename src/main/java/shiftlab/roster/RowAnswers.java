package shiftlab.roster;

import java.util.ArrayList;
import java.util.List;
import shiftlab.form.Field;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.roster.list.RosterChoices;
import shiftlab.roster.list.RosterChoices.Place;
import shiftlab.roster.list.RosterNote;
import shiftlab.roster.list.RosterReading;
import shiftlab.roster.list.RosterWording;
import shiftlab.roster.list.Transfer;
import shiftlab.roster.list.Transfer.Outcome;

/** The preview's ticks and questions about which rows of a file are students, and their answers. */
record RowAnswers(Form form) {
  RosterChoices choices(boolean everyone) {
    return new RosterChoices(everyone, row -> form.has(tick(row)), this::outcome);
  }

  /** Each choice's value is the name of its field. */
  List<Field.Choice> ticks(RosterReading reading, RosterWording wording) {
    List<Field.Choice> ticks = new ArrayList<>();
    for (int list = 0; list < reading.parts().size(); list++) {
      RosterReading.Part part = reading.parts().get(list);
      for (RosterNote row : part.offered()) {
        String name = tick(new Place(list, row.rows().get(0)));
        ticks.add(new Field.Choice(name, wording.note(row, part, reading), form.has(name)));
      }
    }
    return ticks;
  }

  List<MatchQuestions.Question> questions(RosterReading reading, Messages messages) {
    return reading.transfers().stream().map(transfer -> question(transfer, messages)).toList();
  }

  private MatchQuestions.Question question(Transfer transfer, Messages messages) {
    String first = transfer.first().entry().group();
    String second = transfer.second().entry().group();
    return new MatchQuestions.Question(
        name(transfer),
        messages.get(
            "list.transfer",
            transfer.first().entry().name(),
            first,
            second,
            transfer.first().note()),
        List.of(
            choice(transfer, Outcome.FIRST, messages.get("list.transfer.one", first)),
            choice(transfer, Outcome.SECOND, messages.get("list.transfer.one", second)),
            choice(transfer, Outcome.BOTH, messages.get("list.transfer.two"))));
  }

  private Field.Choice choice(Transfer transfer, Outcome outcome, String label) {
    return new Field.Choice(Messages.idOf(outcome), label, outcome(transfer) == outcome);
  }

  private Outcome outcome(Transfer transfer) {
    return Messages.constantOf(Outcome.class, form.text(name(transfer))).orElse(transfer.likely());
  }

  private static String name(Transfer transfer) {
    return "moved-" + id(transfer.first().place()) + "-" + id(transfer.second().place());
  }

  private static String tick(Place row) {
    return "take-" + id(row);
  }

  private static String id(Place row) {
    return (row.list() + 1) + "-" + row.row();
  }
}
