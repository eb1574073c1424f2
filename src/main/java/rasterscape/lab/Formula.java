package rasterscape.lab;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3dc;
import org.joml.Matrix4dc;
import rasterscape.base.Decimals;
import rasterscape.diagram.Ink;

/** A line of symbols and matrices with live numbers, to be typeset as such. */
public record Formula(String label, List<Term> terms) implements Readout {
  /**
   * Text alone, or a matrix with that text as its name.
   *
   * @param numbers row by row
   * @param inks one for the whole term, or one for each number and then one for the name
   */
  public record Term(String text, int columns, List<Double> numbers, List<Ink> inks) {}

  public Formula(String label) {
    this(label, new ArrayList<>());
  }

  public Formula text(String text) {
    return text(text, Ink.TEXT);
  }

  public Formula text(String text, Ink ink) {
    return matrix(text, ink, 0, List.of());
  }

  public Formula number(double value, Ink ink) {
    return text(Decimals.brief(value), ink);
  }

  public Formula column(String name, Ink ink, List<Double> numbers) {
    return matrix(name, ink, 1, numbers);
  }

  public Formula matrix(String name, Ink ink, Matrix3dc matrix) {
    return matrix(name, ink, 3, byRows(3, matrix::get));
  }

  public Formula matrix(String name, Ink ink, Matrix4dc matrix) {
    return matrix(name, ink, 4, byRows(4, matrix::get));
  }

  /** Adds a matrix of any shape, from its numbers row by row. */
  public Formula matrix(String name, Ink ink, int columns, List<Double> numbers) {
    terms.add(new Term(name, columns, numbers, List.of(ink)));
    return this;
  }

  /** Gives the first columns of the last matrix inks of their own. */
  public Formula inkColumns(List<Ink> inks) {
    return ink(inks, false);
  }

  /** Gives the first rows of the last matrix inks of their own. */
  public Formula inkRows(List<Ink> inks) {
    return ink(inks, true);
  }

  private Formula ink(List<Ink> inks, boolean rows) {
    Term last = terms.remove(terms.size() - 1);
    List<Ink> each = new ArrayList<>();
    for (int i = 0; i < last.numbers().size(); i++) {
      int line = rows ? i / last.columns() : i % last.columns();
      each.add(line < inks.size() ? inks.get(line) : last.inks().get(0));
    }
    each.add(last.inks().get(0));
    terms.add(new Term(last.text(), last.columns(), last.numbers(), each));
    return this;
  }

  private interface Elements {
    double get(int column, int row);
  }

  private static List<Double> byRows(int size, Elements elements) {
    List<Double> numbers = new ArrayList<>();
    for (int i = 0; i < size * size; i++) {
      numbers.add(elements.get(i % size, i / size));
    }
    return numbers;
  }
}
