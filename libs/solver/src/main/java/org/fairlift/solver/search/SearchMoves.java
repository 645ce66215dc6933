package org.fairlift.solver.search;

import static org.fairlift.solver.search.SearchTuning.ADDITIONS;
import static org.fairlift.solver.search.SearchTuning.ANY_LISTED_ORIGIN_DRAW;
import static org.fairlift.solver.search.SearchTuning.ANY_USED_ORIGIN_DRAW;
import static org.fairlift.solver.search.SearchTuning.DEARER_RECEIVER_SHARE;
import static org.fairlift.solver.search.SearchTuning.DIVERSIONS;
import static org.fairlift.solver.search.SearchTuning.DIVERT_TO_UNSERVED_ONE_IN;
import static org.fairlift.solver.search.SearchTuning.DROPS;
import static org.fairlift.solver.search.SearchTuning.EXCHANGES;
import static org.fairlift.solver.search.SearchTuning.NEIGHBOURS_ORIGIN_BELOW;
import static org.fairlift.solver.search.SearchTuning.ORIGIN_DRAWS;
import static org.fairlift.solver.search.SearchTuning.RELOADS;
import static org.fairlift.solver.search.SearchTuning.REPLACEMENTS;
import static org.fairlift.solver.search.SearchTuning.SIZE_NOISE;
import static org.fairlift.solver.search.SearchTuning.TOLERATED_LOSS;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The changes that a search tries: it takes some consignments out, and loads some pairs anew. */
final class SearchMoves {
  private final Geography geography;
  private final SearchState state;
  private final ConsignmentBuilder builder;
  private final SplittableRandom random;
  private double temperature;

  SearchMoves(
      Geography geography, SearchState state, ConsignmentBuilder builder, SplittableRandom random) {
    this.geography = geography;
    this.state = state;
    this.builder = builder;
    this.random = random;
  }

  /** Changes the state at random, and says whether the result is worth judging. */
  boolean attempt(double newTemperature) {
    temperature = newTemperature;
    int centre = pickReceiver();
    List<Consignment> arriving = state.into(centre);
    if (arriving.isEmpty()) {
      return random.nextInt(DIVERT_TO_UNSERVED_ONE_IN) == 0
          ? divertTo(centre)
          : open(newOrigin(centre), centre);
    }
    Consignment one = pick(arriving);
    double kind =
        random.nextDouble(RELOADS + REPLACEMENTS + ADDITIONS + DROPS + DIVERSIONS + EXCHANGES);
    if ((kind -= RELOADS) < 0) {
      state.remove(one);
      load(one.from(), centre);
      return true;
    } else if ((kind -= REPLACEMENTS) < 0) {
      return replace(one);
    } else if ((kind -= ADDITIONS) < 0) {
      return addOrigin(centre);
    } else if ((kind -= DROPS) < 0) {
      state.remove(one);
      reloadAll(centre, -1);
      return true;
    } else if ((kind -= DIVERSIONS) < 0) {
      return divertTo(centre);
    }
    return exchange(one);
  }

  /** Mostly the one of two whose deliveries cost more, since it has more to gain. */
  private int pickReceiver() {
    int one = pick(geography.receivers);
    if (random.nextDouble() >= DEARER_RECEIVER_SHARE) {
      return one;
    }
    int other = pick(geography.receivers);
    return costInto(other) > costInto(one) ? other : one;
  }

  private double costInto(int centre) {
    double cost = 0;
    for (Consignment consignment : state.into(centre)) {
      cost += consignment.cost();
    }
    return cost;
  }

  /** Another origin takes the place of one. */
  private boolean replace(Consignment old) {
    int origin = newOrigin(old.to());
    if (state.find(origin, old.to()) != null) {
      return false;
    }
    state.remove(old);
    if (!open(origin, old.to())) {
      return false;
    }
    reloadAll(old.to(), origin);
    return true;
  }

  /** Another origin gets the first turn or the last, and the others adapt. */
  private boolean addOrigin(int centre) {
    int origin = newOrigin(centre);
    Consignment existing = state.find(origin, centre);
    List<Consignment> others = new ArrayList<>(state.into(centre));
    if (existing == null && random.nextBoolean()) {
      if (!open(origin, centre)) {
        return false;
      }
      reloadAll(centre, origin);
      return true;
    }
    others.forEach(state::remove);
    if (!open(origin, centre)) {
      return false;
    }
    while (!others.isEmpty()) {
      int from = others.remove(random.nextInt(others.size())).from();
      if (from != origin) {
        load(from, centre);
      }
    }
    if (state.into(centre).size() > 1) {
      reload(origin, centre);
    }
    return true;
  }

  /** An origin serves this centre ahead of one that it serves now. */
  private boolean divertTo(int centre) {
    int origin = newOrigin(centre);
    if (state.outOf(origin).isEmpty()) {
      return false;
    }
    Consignment old = pick(state.outOf(origin));
    if (old.to() == centre) {
      return false;
    }
    state.remove(old);
    if (!reload(origin, centre)) {
      return false;
    }
    load(origin, old.to());
    return true;
  }

  /** Two neighbours swap an origin each. */
  private boolean exchange(Consignment one) {
    Consignment other = nearby(one.to());
    if (other == null || other.from() == one.from()) {
      return false;
    }
    state.remove(one);
    state.remove(other);
    return reload(other.from(), one.to()) && reload(one.from(), other.to());
  }

  private void reloadAll(int centre, int except) {
    for (Consignment consignment : state.into(centre).toArray(Consignment[]::new)) {
      if (consignment.from() != except) {
        reload(consignment.from(), centre);
      }
    }
  }

  private boolean reload(int from, int to) {
    Consignment existing = state.find(from, to);
    if (existing != null) {
      state.remove(existing);
    }
    return load(from, to);
  }

  /** Loads a pair even at a small loss, which the rest of the move may make up for. */
  private boolean open(int from, int to) {
    return enter(builder.load(from, to, TOLERATED_LOSS * temperature, SIZE_NOISE * temperature));
  }

  private boolean load(int from, int to) {
    return enter(builder.load(from, to, 0, SIZE_NOISE * temperature));
  }

  private boolean enter(@Nullable Consignment consignment) {
    if (consignment != null) {
      state.add(consignment);
    }
    return consignment != null;
  }

  /** Mostly a near origin; else one that serves a neighbour, or any centre at all. */
  private int newOrigin(int centre) {
    int kind = random.nextInt(ORIGIN_DRAWS);
    Consignment example =
        kind < NEIGHBOURS_ORIGIN_BELOW
            ? nearby(centre)
            : kind == ANY_USED_ORIGIN_DRAW ? anyInto(pick(geography.receivers)) : null;
    if (example != null) {
      return example.from();
    }
    return pick(
        geography.origins[kind == ANY_LISTED_ORIGIN_DRAW ? pick(geography.receivers) : centre]);
  }

  private @Nullable Consignment nearby(int centre) {
    return geography.neighbours[centre].length == 0
        ? null
        : anyInto(pick(geography.neighbours[centre]));
  }

  private @Nullable Consignment anyInto(int centre) {
    return state.into(centre).isEmpty() ? null : pick(state.into(centre));
  }

  private int pick(int[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Consignment pick(List<Consignment> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
