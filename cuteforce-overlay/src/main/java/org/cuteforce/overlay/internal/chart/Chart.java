package org.cuteforce.overlay.internal.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cuteforce.overlay.internal.atn.Arc;
import org.cuteforce.overlay.internal.atn.Context;
import org.cuteforce.overlay.internal.atn.Network;
import org.cuteforce.overlay.internal.atn.Preference;
import org.cuteforce.overlay.internal.atn.State;
import org.cuteforce.overlay.internal.input.BasicChunk;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.input.Reference;
import org.cuteforce.overlay.internal.input.Word;
import org.cuteforce.overlay.internal.parse.Path;
import org.jspecify.annotations.Nullable;

/**
 * The active chart of one sentence, with its agenda. Nothing is pruned and nothing is done twice,
 * so a strategy changes the order of the parses, and never which there are. Not thread-safe.
 */
public final class Chart {
  final Input input;
  final Hypotheses hypotheses;
  ArcWeights.Table weights;

  private final Context context;
  private final String[] cues;
  private final Agenda agenda = new Agenda();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<Key, Edge> known = new HashMap<>();
  private final Map<Long, Call> calls = new HashMap<>();
  private final Solutions solutions = new Solutions();
  private Search search;
  private Priorities priorities;
  private int tasksMade;
  private int tasksRun;

  /** All that later steps can tell of an edge. Edges that agree in it are one. */
  private record Key(State state, int from, int to, Word head, long functions) {}

  /** A network at a position: the tasks that have sought it, and what it has found. */
  private record Call(List<Task> seekers, List<Edge> found) {}

  /** Starts with the tasks of the grammar's top network. */
  public Chart(Search search, Input input, Context context, Hypotheses hypotheses) {
    this.search = search;
    this.input = input;
    this.context = context;
    this.hypotheses = hypotheses;
    weights = search.weights();
    priorities = new Priorities(search.heuristic());
    cues = new String[input.end() + 1];
    for (int i = 0; i < cues.length; i++) {
      cues[i] = ArcWeights.cue(input.locator().after(i));
    }
    call(search.atn().start(), 0, Heuristic.NEUTRAL);
  }

  /** Runs the next task, and returns it; null once there is none, or the limit is reached. */
  public @Nullable Task step() {
    Task task = tasksRun < search.taskLimit() ? agenda.poll() : null;
    if (task != null) {
      run(task);
    }
    return task;
  }

  /** Runs a waiting task out of turn, and returns whether it was waiting. */
  public boolean pick(Task task) {
    boolean waiting = agenda.remove(task);
    if (waiting) {
      run(task);
    }
    return waiting;
  }

  private void run(Task task) {
    tasksRun++;
    Arc arc = task.arc;
    if (arc == null) {
      pop(task);
    } else if (task.reference != null) {
      combine(task, arc, task.reference);
    } else {
      Call call = call(Objects.requireNonNull(arc.callee()), task.active.path.to, task.priority);
      call.seekers.add(task);
      call.found.forEach(inactive -> offer(task.active, arc, inactive.path, inactive));
    }
  }

  private Call call(Network network, int position, double plausibility) {
    Call call = calls.get(slot(network, position));
    if (call == null) {
      call = new Call(new ArrayList<>(2), new ArrayList<>(2));
      calls.put(slot(network, position), call);
      Path empty = Path.start(network.start, position, input.locator().before(position));
      add(new Edge(edges.size(), empty, plausibility));
    }
    return call;
  }

  private void combine(Task task, Arc arc, Reference reference) {
    Path path = task.active.path.extend(arc, reference, task.decisive);
    Key key = new Key(path.state, path.from, path.to, path.head(), path.functions);
    Edge same = known.get(key);
    if (same == null) {
      Edge edge = new Edge(edges.size(), path, task);
      known.put(key, edge);
      add(edge);
    } else {
      same.path.merge(task.active.path, arc, reference, task.decisive, false);
      solutions.merged(same.path, task.active.path, reference);
    }
  }

  private void pop(Task task) {
    Edge edge = task.active;
    Network network = edge.path.state.network;
    edge.asInactive = task.priority;
    Call call = call(network, edge.path.from, task.priority);
    call.found.add(edge);
    for (Task seeker : call.seekers) {
      if (seeker.arc != null) {
        offer(seeker.active, seeker.arc, edge.path, edge);
      }
    }
    if (network.equals(search.atn().start())
        && edge.path.from == 0
        && edge.path.to == input.end()) {
      solutions.add(edge.path);
    }
  }

  /** Puts a new edge's tasks on the agenda: its arcs as they are written, and then its pop. */
  private void add(Edge edge) {
    edges.add(edge);
    Path path = edge.path;
    for (Arc arc : path.state.arcs) {
      if (path.to == input.end() || !arc.before().holds(context.at(path))) {
        continue;
      }
      if (arc.callee() != null) {
        schedule(new Task(tasksMade++, edge, arc, null, null, null));
      } else if (arc.chunk().isEmpty()) {
        input.readings().get(path.to).forEach(word -> offer(edge, arc, word, null));
      } else {
        for (BasicChunk chunk : input.chunks().get(path.to)) {
          if (chunk.type.equals(arc.chunk())) {
            offer(edge, arc, chunk, null);
          }
        }
      }
    }
    if (path.state.accepts.holds(context.at(path, path))) {
      schedule(new Task(tasksMade++, edge, null, null, null, null));
    }
  }

  private void offer(Edge active, Arc arc, Reference reference, @Nullable Edge inactive) {
    if (arc.after().holds(context.at(active.path, reference))) {
      Preference decisive =
          search.preferences()
              ? arc.preferences().forOneLength(context, arc.preferences().forAllLengths(context))
              : null;
      schedule(new Task(tasksMade++, active, arc, reference, inactive, decisive));
    }
  }

  private void schedule(Task task) {
    task.generation = tasksRun;
    rank(task);
  }

  private void rank(Task task) {
    task.priority = priorities.of(task, this);
    agenda.add(task, heuristic().insertion());
  }

  /** Goes on with another strategy, by which the waiting tasks are ranked anew. */
  public void switchTo(Heuristic heuristic) {
    search = search.with(heuristic);
    weights = search.weights();
    priorities = new Priorities(heuristic);
    List<Task> waiting = List.copyOf(agenda.tasks());
    waiting.forEach(agenda::remove);
    waiting.forEach(this::rank);
  }

  /** Returns each defined criterion's part of a task's priority. The parts add up to it. */
  public Map<Criterion, Double> shares(Task task) {
    return priorities.shares(task, this);
  }

  public Heuristic heuristic() {
    return search.heuristic();
  }

  public Agenda agenda() {
    return agenda;
  }

  public Solutions solutions() {
    return solutions;
  }

  /** Returns the edges in the order in which they were made. */
  public List<Edge> edges() {
    return Collections.unmodifiableList(edges);
  }

  public int tasksRun() {
    return tasksRun;
  }

  /** Returns the inactive edges at a position that may be fragments. */
  public List<Path> phrases(int position) {
    List<Path> phrases = new ArrayList<>();
    for (Network network : search.atn().fragments()) {
      Call call = calls.get(slot(network, position));
      if (call != null) {
        call.found.forEach(edge -> phrases.add(edge.path));
      }
    }
    return phrases;
  }

  String cue(int position) {
    return cues[position];
  }

  private long slot(Network network, int position) {
    return (long) network.index * cues.length + position;
  }
}
