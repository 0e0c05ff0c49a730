package org.gridwright.network.internal.matpower;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridwright.model.text.Words;
import org.gridwright.network.internal.matpower.Tokens.Kind;
import org.gridwright.network.internal.matpower.Value.Matrix;

/**
 * Works through the statements of a case file. It knows assignments and {@code if}, and stops at
 * anything else, since one statement that is passed over can change every figure.
 */
final class CaseScript {
  private static final Set<String> BLOCKS = Set.of("if", "for", "parfor", "while", "switch", "try");

  private final Tokens tokens;
  private final SortedMap<String, Value> variables = new TreeMap<>();
  private final Arithmetic arithmetic = new Arithmetic();
  private final Expressions expressions;
  private String name = "";

  /** Version 2 of the format returns one structure; version 1 returns the tables themselves. */
  private String prefix = "mpc.";

  private int openBlocks;

  CaseScript(String source) throws IOException {
    tokens = new Tokens(source);
    expressions = new Expressions(tokens, variables, arithmetic);
    try {
      tokens.advance();
      skipSeparators();
      if (tokens.take("function")) {
        header();
      }
      statements();
    } catch (NotUnderstood e) {
      throw new IOException(tokens.place() + ": " + e.getMessage(), e);
    }
  }

  /** Returns the function's name, or nothing for a script. */
  String name() {
    return name;
  }

  /** Returns a field of the case, or null. */
  Value field(String field) {
    return variables.get(label(field));
  }

  /** Returns a field as the file writes it. */
  String label(String field) {
    return prefix + field;
  }

  private void header() throws NotUnderstood {
    List<String> results = tokens.is("[") ? names("[", "]") : List.of(takeName());
    prefix = results.size() == 1 ? results.get(0) + "." : "";
    tokens.expect("=");
    name = takeName();
    if (tokens.is("(")) {
      names("(", ")");
    }
  }

  private void statements() throws NotUnderstood {
    for (skipSeparators(); tokens.kind() != Kind.END; skipSeparators()) {
      boolean closes = tokens.is("end") || tokens.is("endfunction") || tokens.is("function");
      if (tokens.is("return") || closes && openBlocks == 0 && !name.isEmpty()) {
        return;
      } else if (tokens.take("if")) {
        double condition = Expressions.scalar(expressions.expression());
        endStatement();
        openBlocks += condition != 0 || skipBlock() ? 1 : 0;
      } else if (openBlocks > 0 && (tokens.is("else") || isEnd())) {
        openBlocks--;
        if (tokens.take("else")) {
          skipBlock();
        } else {
          tokens.advance();
        }
      } else {
        statement();
        endStatement();
      }
    }
    if (openBlocks > 0) {
      throw tokens.unexpected();
    }
  }

  private void statement() throws NotUnderstood {
    if (tokens.is("[")) {
      columnNames();
    } else if (tokens.take("define_constants")) {
      Columns.NUMBERS.forEach((column, number) -> variables.put(column, Matrix.of(number)));
    } else {
      assignment(takeName());
    }
  }

  private void assignment(String target) throws NotUnderstood {
    if (tokens.take("=")) {
      variables.put(target, expressions.expression());
      // A structure loses its fields. The sign after the full stop is the slash.
      variables.subMap(target + ".", target + "/").clear();
    } else if (tokens.is("(") && variables.get(target) instanceof Matrix whole) {
      Arithmetic.Part part = expressions.indices(whole);
      tokens.expect("=");
      Matrix value = Expressions.numbers(expressions.expression());
      variables.put(
          target,
          value.rows() == 0 && value.columns() == 0
              ? arithmetic.delete(whole, part)
              : arithmetic.assign(whole, part, value));
    } else {
      throw new NotUnderstood(
          "This is not an assignment of simple arithmetic, and a case is never run."
              + " MATPOWER's savecase writes one with plain numbers.");
    }
  }

  /** As in {@code [PQ, PV, REF] = idx_bus}, which goes by position. */
  private void columnNames() throws NotUnderstood {
    List<String> targets = names("[", "]");
    tokens.expect("=");
    String function = takeName();
    List<String> columns = Columns.FUNCTIONS.getOrDefault(function, List.of());
    if (columns.isEmpty() || targets.size() > columns.size()) {
      throw new NotUnderstood(Words.quote(function) + " is not known to give these values.");
    }
    if (tokens.take("(")) {
      tokens.expect(")");
    }
    for (int i = 0; i < targets.size(); i++) {
      variables.put(targets.get(i), Matrix.of(Columns.NUMBERS.get(columns.get(i))));
    }
  }

  /** Passes over the branch of an {@code if} that is not taken; tells whether "else" ended it. */
  private boolean skipBlock() throws NotUnderstood {
    int blocks = 0;
    int brackets = 0;
    while (blocks > 0 || brackets > 0 || !isEnd() && !tokens.is("else")) {
      if (tokens.kind() == Kind.END || blocks == 0 && tokens.is("elseif")) {
        throw tokens.unexpected();
      } else if (tokens.kind() == Kind.SIGN) {
        brackets += "([{".contains(tokens.text()) ? 1 : ")]}".contains(tokens.text()) ? -1 : 0;
      } else if (tokens.kind() == Kind.NAME && brackets == 0) {
        blocks += BLOCKS.contains(tokens.text()) ? 1 : isEnd() ? -1 : 0;
      }
      tokens.advance();
    }
    boolean otherwise = tokens.is("else");
    tokens.advance();
    return otherwise;
  }

  private boolean isEnd() {
    return tokens.is("end") || tokens.is("endif");
  }

  private List<String> names(String opening, String closing) throws NotUnderstood {
    List<String> names = new ArrayList<>();
    tokens.expect(opening);
    while (!tokens.take(closing)) {
      arithmetic.spend(Expressions.COST_OF_A_TERM);
      names.add(tokens.take("~") ? "~" : takeName());
      tokens.take(",");
    }
    return names;
  }

  private String takeName() throws NotUnderstood {
    if (tokens.kind() != Kind.NAME) {
      throw tokens.unexpected();
    }
    String word = tokens.text();
    tokens.advance();
    return word;
  }

  private void endStatement() throws NotUnderstood {
    if (!isSeparator() && tokens.kind() != Kind.END) {
      throw tokens.unexpected();
    }
  }

  private void skipSeparators() throws NotUnderstood {
    while (isSeparator()) {
      tokens.advance();
    }
  }

  private boolean isSeparator() {
    return tokens.is(";") || tokens.is(",") || tokens.kind() == Kind.NEWLINE;
  }
}
