package shiftlab.marking.diagnosis;

import java.util.ArrayList;
import java.util.List;
import shiftlab.marking.Skill;

/**
 * Everything about one mistake: its kind, the {@link Rule}s that recognise it, and the example
 * {@link Habit}s that make it. It is built by chained calls.
 */
final class MistakeDefinition {
  /** A variety of the mistake that has advice of its own. The first form's name is empty. */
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

  /** {@code skill} is the smallest exercise in which the mistake can show. */
  MistakeDefinition(MistakeKind kind, Skill skill) {
    this.kind = kind;
    this.skill = skill;
  }

  /**
   * Adds a way to recognise the mistake. Of several rules, the one that fits a sheet best is used.
   */
  MistakeDefinition rule(Rule rule) {
    forms.get(forms.size() - 1).rules().add(rule);
    return this;
  }

  /** Adds a way to make the mistake. A form's first example is the one that pages show. */
  MistakeDefinition example(Habit habit) {
    forms.get(forms.size() - 1).examples().add(habit);
    return this;
  }

  /** The rules and examples that follow belong to a form with this name. */
  MistakeDefinition form(String name) {
    forms.add(new Form(name));
    return this;
  }

  /** Prefers this mistake to rarer ones that fit a sheet equally well. */
  MistakeDefinition common() {
    common = true;
    return this;
  }

  /**
   * Says that whoever makes this mistake makes it throughout, so that one fitting cell among right
   * ones is a coincidence.
   */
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
