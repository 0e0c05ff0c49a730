package org.gridwright.network.internal.matpower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.gridwright.model.io.Decimals;
import org.gridwright.model.text.Words;
import org.gridwright.network.internal.matpower.Tokens.Kind;
import org.gridwright.network.internal.matpower.Value.Matrix;

/** Evaluates expressions while it reads them, by recursive descent. */
final class Expressions {
  static final int MOST_NESTING = 32;

  /** A number that is written out costs more memory than one that is computed. */
  static final int COST_OF_A_TERM = 4;

  private static final Map<String, Double> CONSTANTS =
      Map.of(
          "pi", Math.PI,
          "Inf", Double.POSITIVE_INFINITY,
          "inf", Double.POSITIVE_INFINITY,
          "NaN", Double.NaN,
          "nan", Double.NaN,
          "true", 1.0,
          "false", 0.0);

  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.of(
          "sqrt", Math::sqrt,
          "abs", Math::abs,
          "exp", Math::exp,
          "log", Math::log,
          "sin", Math::sin,
          "cos", Math::cos,
          "tan", Math::tan,
          "asin", Math::asin,
          "acos", Math::acos,
          "atan", Math::atan);

  /**
   * Where an expression stands.
   *
   * @param listed directly between brackets or braces, where a space begins the next element
   * @param end what {@code end} means there, or -1 outside an index
   */
  private record Context(int depth, boolean listed, int end) {
    Context inside(boolean isListed, int newEnd) throws NotUnderstood {
      if (depth == MOST_NESTING) {
        throw new NotUnderstood("Brackets may be nested " + MOST_NESTING + " deep at most.");
      }
      return new Context(depth + 1, isListed, newEnd);
    }
  }

  private static final Context STATEMENT = new Context(0, false, -1);

  private final Tokens tokens;
  private final Map<String, Value> variables;
  private final Arithmetic arithmetic;

  Expressions(Tokens tokens, Map<String, Value> variables, Arithmetic arithmetic) {
    this.tokens = tokens;
    this.variables = variables;
    this.arithmetic = arithmetic;
  }

  Value expression() throws NotUnderstood {
    return range(STATEMENT);
  }

  /** Reads the rows and columns of a part of a matrix, with their parentheses. */
  Arithmetic.Part indices(Matrix whole) throws NotUnderstood {
    return indices(whole, STATEMENT);
  }

  static Matrix numbers(Value value) throws NotUnderstood {
    if (value instanceof Matrix matrix) {
      return matrix;
    }
    throw new NotUnderstood("Numbers are expected here, not text.");
  }

  static double scalar(Value value) throws NotUnderstood {
    if (!numbers(value).isScalar()) {
      throw new NotUnderstood("One number is expected here.");
    }
    return numbers(value).cells()[0];
  }

  private Value range(Context context) throws NotUnderstood {
    Value first = sum(context);
    if (!tokens.take(":")) {
      return first;
    }
    double second = scalar(sum(context));
    return tokens.take(":")
        ? arithmetic.range(scalar(first), second, scalar(sum(context)))
        : arithmetic.range(scalar(first), 1, second);
  }

  private Value sum(Context context) throws NotUnderstood {
    Value value = product(context);
    while ((tokens.is("+") || tokens.is("-"))
        && !(context.listed() && tokens.hasSpaceBefore() && !tokens.hasSpaceAfter())) {
      String sign = word();
      value = arithmetic.combine(numbers(value), sign, numbers(product(context)));
    }
    return value;
  }

  private Value product(Context context) throws NotUnderstood {
    Value value = signed(context, true);
    while (tokens.is("*") || tokens.is("/") || tokens.is(".*") || tokens.is("./")) {
      String sign = word();
      value = arithmetic.combine(numbers(value), sign, numbers(signed(context, true)));
    }
    return value;
  }

  /** In MATLAB -2^2 is -4, and 2^-1^2 is (2^-1)^2. */
  private Value signed(Context context, boolean withPowers) throws NotUnderstood {
    boolean negative = false;
    while (tokens.is("+") || tokens.is("-")) {
      negative ^= word().equals("-");
    }
    Value value = withPowers ? power(context) : term(context);
    return negative ? arithmetic.map(numbers(value), x -> -x) : value;
  }

  private Value power(Context context) throws NotUnderstood {
    Value value = term(context);
    while (true) {
      if (tokens.take("'") || tokens.take(".'")) {
        value = value instanceof Value.Cells ? value : arithmetic.transpose(numbers(value));
      } else if (tokens.is("^") || tokens.is(".^")) {
        String sign = word();
        value = arithmetic.combine(numbers(value), sign, numbers(signed(context, false)));
      } else {
        return value;
      }
    }
  }

  private Value term(Context context) throws NotUnderstood {
    arithmetic.spend(COST_OF_A_TERM);
    if (tokens.kind() == Kind.NUMBER) {
      return Matrix.of(Decimals.parse(word().replace('d', 'e').replace('D', 'e')));
    } else if (tokens.kind() == Kind.TEXT) {
      return new Value.Chars(word());
    } else if (tokens.kind() == Kind.NAME) {
      return named(context);
    } else if (tokens.take("[")) {
      return matrix(context.inside(true, context.end()));
    } else if (tokens.take("{")) {
      return cells(context.inside(true, context.end()));
    }
    tokens.expect("(");
    Value value = range(context.inside(false, context.end()));
    tokens.expect(")");
    return value;
  }

  private Value named(Context context) throws NotUnderstood {
    String name = word();
    boolean called = tokens.is("(") && !(context.listed() && tokens.hasSpaceBefore());
    Value value = variables.get(name);
    if (value != null) {
      return called ? arithmetic.select(numbers(value), indices(numbers(value), context)) : value;
    } else if (name.equals("struct")) {
      if (tokens.take("(")) {
        tokens.expect(")");
      }
      return arithmetic.zeros(0, 0);
    } else if (called) {
      return call(name, context.inside(false, context.end()));
    } else if (name.equals("end") && context.end() >= 0) {
      return Matrix.of(context.end());
    } else if (CONSTANTS.containsKey(name)) {
      return Matrix.of(CONSTANTS.get(name));
    }
    throw new NotUnderstood(Words.quote(name) + " has no value.");
  }

  private Value call(String name, Context context) throws NotUnderstood {
    if (!FUNCTIONS.containsKey(name) && !List.of("zeros", "ones", "size").contains(name)) {
      throw new NotUnderstood(
          Words.quote(name) + " is neither a variable nor a function of simple arithmetic.");
    }
    tokens.expect("(");
    Matrix first = numbers(range(context));
    if (FUNCTIONS.containsKey(name)) {
      tokens.expect(")");
      return arithmetic.map(first, FUNCTIONS.get(name));
    }
    tokens.expect(",");
    int second = count(range(context));
    tokens.expect(")");
    if (name.equals("size")) {
      return Matrix.of(second == 1 ? first.rows() : second == 2 ? first.columns() : 1);
    }
    Matrix zeros = arithmetic.zeros(count(first), second);
    return name.equals("zeros") ? zeros : arithmetic.map(zeros, zero -> 1);
  }

  private static int count(Value value) throws NotUnderstood {
    double count = scalar(value);
    if (count < 0 || count != Math.rint(count)) {
      throw new NotUnderstood(Decimals.brief(count) + " is no size.");
    }
    return (int) count;
  }

  private Arithmetic.Part indices(Matrix whole, Context context) throws NotUnderstood {
    tokens.expect("(");
    Matrix rows = index(whole.rows(), context);
    if (!tokens.take(",")) {
      throw new NotUnderstood("Give two indices: the rows and the columns.");
    }
    Matrix columns = index(whole.columns(), context);
    tokens.expect(")");
    return new Arithmetic.Part(rows, columns);
  }

  private Matrix index(int end, Context context) throws NotUnderstood {
    return tokens.take(":")
        ? arithmetic.range(1, 1, end)
        : numbers(range(context.inside(false, end)));
  }

  private Matrix matrix(Context context) throws NotUnderstood {
    List<Matrix> rows = new ArrayList<>();
    do {
      List<Matrix> parts = new ArrayList<>();
      for (Value value : row(context, "]")) {
        if (numbers(value).cells().length > 0) {
          parts.add(numbers(value));
        }
      }
      if (!parts.isEmpty()) {
        Matrix row = arithmetic.beside(parts);
        if (!rows.isEmpty() && row.columns() != rows.get(0).columns()) {
          throw new NotUnderstood(
              "This row has %d numbers, and the first has %d."
                  .formatted(row.columns(), rows.get(0).columns()));
        }
        rows.add(row);
      }
    } while (!word().equals("]"));
    return arithmetic.stack(rows);
  }

  private Value cells(Context context) throws NotUnderstood {
    List<Value> values = new ArrayList<>();
    do {
      values.addAll(row(context, "}"));
    } while (!word().equals("}"));
    return new Value.Cells(values);
  }

  /** Reads up to the end of a row, and leaves the cursor there. */
  private List<Value> row(Context context, String closing) throws NotUnderstood {
    List<Value> values = new ArrayList<>();
    boolean parted = true;
    while (!tokens.is(";") && !tokens.is(closing) && tokens.kind() != Kind.NEWLINE) {
      if (!parted && !tokens.hasSpaceBefore()) {
        throw tokens.unexpected();
      }
      values.add(range(context));
      parted = tokens.take(",");
    }
    return values;
  }

  private String word() throws NotUnderstood {
    String word = tokens.text();
    tokens.advance();
    return word;
  }
}
