package org.gridwright.planning.explain;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** A way to answer questions about one aggregator's promises. */
interface Inquiry {
  /** Narrows the answers to how much single consumers can have, with no other promise kept. */
  void answerAlone(List<Answer> answers);

  /** Narrows an answer. It may end early once the promises are known to be kept. */
  void answer(Answer answer);

  /** Returns parties whose promises are proven to conflict, given the answers for all together. */
  Optional<BitSet> conflict(List<Answer> answers);
}
