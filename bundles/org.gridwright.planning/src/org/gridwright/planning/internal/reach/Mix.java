package org.gridwright.planning.internal.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Request;
import org.gridwright.milp.Solver;
import org.gridwright.milp.Terms;
import org.gridwright.planning.internal.Search;

/** The moves that are known for each consumer and span, and the best way to mix them. */
final class Mix {
  /** A promise that cannot be kept drives prices to this limit. */
  private static final double HIGHEST_PRICE = 1e4;

  /** A move is forgotten after so many rounds in which it was never the best. */
  private static final int MOST_IDLE = 4;

  /** One consumer on one span. */
  static final class Block {
    final int party;
    final int span;
    final MemberProgram.Starts starts = new MemberProgram.Starts();

    /** The choices that all its moves share, or null while they are free. */
    Map<Integer, Long> choices;

    /** Each move, with the rounds for which it has been idle. */
    private final Map<Move, Integer> moves = new LinkedHashMap<>(Map.of(Move.NONE, 0));

    private Block(int party, int span) {
      this.party = party;
      this.span = span;
    }

    void add(Move move) {
      moves.put(move, 0);
    }

    double best(Move.Prices prices) {
      return moves.keySet().stream().mapToDouble(move -> move.worth(prices)).max().orElseThrow();
    }
  }

  /** The prices at which the known moves give the lowest limit, which is their best margin. */
  record Estimate(Multipliers prices, double margin) {}

  final List<Block> blocks = new ArrayList<>();
  private final Links links;
  private final Solver solver;
  private final Search search;
  private final double original;

  /** The money that counts as 1 for the solver: about what a move is worth. */
  private final double unit;

  Mix(Links links, Solver solver, Search search) {
    this.links = links;
    this.solver = solver;
    this.search = search;
    for (int party = 0; party < links.promises.own(); party++) {
      for (int span = 0; span < links.spans.size(); span++) {
        blocks.add(new Block(party, span));
      }
    }
    original = links.rows.stream().mapToDouble(Promises.Row::original).sum();
    double bills = 0;
    for (int span = 0; span < links.spans.size(); span++) {
      bills +=
          links.energyWorth[span]
              * links.promises.aggregator.base().sum(links.spans.get(span).first());
    }
    unit = bills > 0 ? 1e-3 * bills / blocks.size() : 1;
  }

  /** Solves the dual of the best mix, since a solver gives no prices. Null if it fails. */
  Estimate estimate() {
    LinearModel model = new LinearModel();
    int spans = links.spans.size();
    for (Promises.Row row : links.rows) {
      int price = model.addColumn("promise_price", row.party(), row.firstSpan(), 0, HIGHEST_PRICE);
      model.addCost(price, row.spare() / unit);
    }
    int bands = model.columns();
    for (int span = 0; span < spans; span++) {
      double worth = links.energyWorth[span] / unit;
      model.addCost(
          model.addColumn("above_band", "", span, 0, HIGHEST_PRICE),
          worth * links.mostEnergy(span));
      model.addCost(
          model.addColumn("below_band", "", span, 0, HIGHEST_PRICE),
          -worth * links.leastEnergy(span));
    }
    LinearModel.Row scale = model.addRow("mean_price", "", LinearModel.NO_INDEX);
    for (int row = 0; row < bands; row++) {
      scale.add(row, links.rows.get(row).original() / original);
    }
    scale.equalTo(1);
    for (Block block : blocks) {
      double least = block.moves.containsKey(Move.NONE) ? 0 : Double.NEGATIVE_INFINITY;
      int best = model.addColumn("best", block.party, block.span, least, Double.POSITIVE_INFINITY);
      model.addCost(best, 1);
      for (Move move : block.moves.keySet()) {
        if (!move.equals(Move.NONE)) {
          LinearModel.Row row = model.addRow("move", block.party, model.rows());
          money(block, move, row);
          double energy = move.energy() * links.energyWorth[block.span] / unit;
          row.plus(bands + 2 * block.span, -energy).plus(bands + 2 * block.span + 1, energy);
          row.plus(best, -1).atMost(0);
        }
      }
    }
    double[] values = solve(model);
    if (values == null) {
      return null;
    }
    Multipliers prices = new Multipliers(links);
    Arrays.setAll(prices.promises, row -> Math.max(0, values[row]));
    Arrays.setAll(prices.energy, span -> values[bands + 2 * span] - values[bands + 2 * span + 1]);
    forgetIdle(prices);
    return new Estimate(prices, model.objective(values) * unit / original);
  }

  /** Gives a move's part in each row of the promises. */
  private void money(Block block, Move move, Terms toRows) {
    int own = links.row(block.party, block.span);
    int aggregators = links.row(links.promises.own(), block.span);
    if (own >= 0) {
      toRows.add(own, move.saving() / unit);
    }
    if (aggregators >= 0) {
      toRows.add(aggregators, move.gain() / unit);
    }
  }

  private void forgetIdle(Multipliers multipliers) {
    for (Block block : blocks) {
      Move.Prices prices = multipliers.prices(block.party, block.span);
      double best = block.best(prices) - 1e-5 * unit;
      block.moves.replaceAll((move, idle) -> move.worth(prices) >= best ? 0 : idle + 1);
      block
          .moves
          .entrySet()
          .removeIf(move -> move.getValue() > MOST_IDLE && !move.getKey().equals(Move.NONE));
    }
  }

  /**
   * Fixes each block to the choices with most weight in the best mix. Returns false if it fails.
   */
  boolean fixChoices() {
    double[] weights = solve(bestMix());
    if (weights == null) {
      return false;
    }
    int column = 1;
    for (Block block : blocks) {
      Map<Map<Integer, Long>, Double> shares = new LinkedHashMap<>();
      for (Move move : block.moves.keySet()) {
        shares.merge(move.choices(), weights[column++], Double::sum);
      }
      block.choices = Collections.max(shares.entrySet(), Map.Entry.comparingByValue()).getKey();
      block.moves.keySet().removeIf(move -> !move.choices().equals(block.choices));
    }
    return true;
  }

  /** Returns the margin of the best mix, which is a true schedule once the choices are fixed. */
  double margin() {
    double[] values = solve(bestMix());
    return values == null ? Double.NEGATIVE_INFINITY : values[0] * unit / original;
  }

  /** Its columns are the margin, and then each move's weight. */
  private LinearModel bestMix() {
    LinearModel model = new LinearModel();
    double free = Double.POSITIVE_INFINITY;
    int margin = model.addColumn("margin", "", LinearModel.NO_INDEX, -free, free);
    model.addCost(margin, -1);
    int rows = links.rows.size();
    List<Map<Integer, Double>> terms =
        Stream.<Map<Integer, Double>>generate(LinkedHashMap::new)
            .limit(rows + links.spans.size())
            .toList();
    for (Block block : blocks) {
      LinearModel.Row whole = model.addRow("one_mix", block.party, block.span);
      for (Move move : block.moves.keySet()) {
        int weight = model.addColumn("weight", block.party, model.columns(), 0, 1);
        whole.add(weight, 1);
        money(block, move, (row, money) -> terms.get(row).put(weight, money));
        terms
            .get(rows + block.span)
            .put(weight, move.energy() * links.energyWorth[block.span] / unit);
      }
      whole.equalTo(1);
    }
    for (int link = 0; link < terms.size(); link++) {
      LinearModel.Row row = model.addRow("link", "", link);
      terms.get(link).forEach(row::add);
      if (link < rows) {
        Promises.Row promise = links.rows.get(link);
        row.plus(margin, -promise.original() / original).atLeast(-promise.spare() / unit);
      } else {
        double worth = links.energyWorth[link - rows] / unit;
        row.between(worth * links.leastEnergy(link - rows), worth * links.mostEnergy(link - rows));
      }
    }
    return model;
  }

  private double[] solve(LinearModel model) {
    double[] values = Attempt.solve(solver, model, Request.toGap(0, 0), search).values();
    search.checkpoint();
    return values;
  }
}
