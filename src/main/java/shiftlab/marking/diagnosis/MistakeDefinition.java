package shiftlab.marking.diagnosis;

import java.util.ArrayList;
import java.util.List;
import shiftlab.marking.Skill;

/** All that the code knows of one mistake: its kind, its skill, its rules and its examples. */
final class MistakeDefinition {
  /** A way to make the mistake that has advice of its own. The first has no name. */
  record Form(String name, List<Rule> rules, List<Habit> examples) {
    Form(String name) {
      this(name, new ArrayList<>(), new ArrayList<>());
    }
  }

  private final MistakeKind kind;
  private final Skill skill;
  private final List<Form> forms = new ArrayList<>(List.of(new Form("")));
  private boolean common;
  private boolean allOrNothing;

  /** The skill is the least work in which the mistake shows. */
  MistakeDefinition(MistakeKind kind, Skill skill) {
    this.kind = kind;
    this.skill = skill;
  }

  /** One way to recognise the mistake. The rule that fits a sheet best speaks for it. */
  MistakeDefinition rule(Rule rule) {
    forms.get(forms.size() - 1).rules().add(rule);
    return this;
  }

  /** One way to make it. The first is the one that the mistake's page shows. */
  MistakeDefinition example(Habit habit) {
    forms.get(forms.size() - 1).examples().add(habit);
    return this;
  }

  /** The rules and examples that follow belong to a form with this name. */
  MistakeDefinition form(String name) {
    forms.add(new Form(name));
    return this;
  }

  /** It goes before rarer mistakes that fit a sheet equally well. */
  MistakeDefinition common() {
    common = true;
    return this;
  }

  /** Nobody does it in one cell and not in the next, so a lone fit is chance. */
  MistakeDefinition allOrNothing() {
    allOrNothing = true;
    return this;
  }

  MistakeKind kind() {
    return kind;
  }

  Skill skill() {
    return skill;
  }

  List<Form> forms() {
    return forms;
  }

  boolean isCommon() {
    return common;
  }

  boolean isAllOrNothing() {
    return allOrNothing;
  }
}
