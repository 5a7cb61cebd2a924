package org.cuteforce.overlay.internal.chart;

import java.util.Collections;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The waiting tasks. It is a balanced tree, so each operation takes logarithmic time. */
public final class Agenda {
  private final NavigableSet<Task> tasks = new TreeSet<>(Agenda::compare);

  Agenda() {}

  private static int compare(Task one, Task other) {
    int order = Double.compare(one.major, other.major);
    order = order != 0 ? order : Double.compare(one.minor, other.minor);
    order = order != 0 ? order : Double.compare(one.serial, other.serial);
    return order != 0 ? order : Integer.compare(one.id, other.id);
  }

  /** Adds a task with its priority. Among equals, the newest generation goes first, as written. */
  void add(Task task, Insertion insertion) {
    int age = insertion == Insertion.SORT_NEW_TO_BACK ? task.generation : -task.generation;
    task.major = insertion == Insertion.SORT_ALL ? -task.priority : age;
    task.minor = insertion == Insertion.SORT_ALL ? age : -task.priority;
    task.serial = task.id;
    tasks.add(task);
  }

  @Nullable Task poll() {
    return tasks.pollFirst();
  }

  /** Returns a view of the tasks, the next first. */
  public NavigableSet<Task> tasks() {
    return Collections.unmodifiableNavigableSet(tasks);
  }

  /** Deletes a task, and returns whether it was waiting. */
  public boolean remove(Task task) {
    return tasks.remove(task);
  }

  /** Puts a waiting task right before another, until the strategy changes. */
  public void moveBefore(Task task, Task other) {
    if (task.id != other.id && tasks.contains(other) && tasks.remove(task)) {
      Task previous = tasks.lower(other);
      boolean alike =
          previous != null && previous.major == other.major && previous.minor == other.minor;
      task.major = other.major;
      task.minor = other.minor;
      task.serial =
          alike && previous != null ? (previous.serial + other.serial) / 2 : other.serial - 1;
      tasks.add(task);
    }
  }
}
