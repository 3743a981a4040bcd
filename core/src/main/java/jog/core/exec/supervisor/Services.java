package jog.core.exec.supervisor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import jog.core.exec.process.Signal;
import jog.core.exec.service.NetworkProbe;
import jog.core.plan.Step;
import org.jspecify.annotations.Nullable;

/** The services that a run has started. It decides when each stops, and what its failure ends. */
final class Services {
  /** A parent such as npm or {@code timeout} may pass on a signal that jog has just got itself. */
  private static final long SAME_SIGNAL_NANOS = 250_000_000;

  private final RunState run;
  private final Map<String, ServiceState> byKey = new LinkedHashMap<>();

  /** Those that were asked for by name. */
  private final Set<String> requested = new HashSet<>();

  /** The statuses of those that have failed, and have not been given another try. */
  private final Map<String, Integer> failures = new HashMap<>();

  /** The statuses of those that failed after being ready, when no step was waiting to report it. */
  private final Map<String, Integer> lateFailures = new LinkedHashMap<>();

  private final Set<UsesServicesState> users = new LinkedHashSet<>();
  private @Nullable Signal endingSignal;
  private long signalNanos;

  Services(RunState run) {
    this.run = run;
  }

  Optional<ServiceState> find(String key) {
    return Optional.ofNullable(byKey.get(key));
  }

  private ServiceState stateFor(Step.Service service) {
    failures.remove(service.key());
    lateFailures.remove(service.key());
    return byKey.computeIfAbsent(service.key(), unused -> new ServiceState(run, service));
  }

  void start(Step.Service service) {
    stateFor(service).start(service);
  }

  void adopt(Step.Service service) {
    stateFor(service).adopt(service);
  }

  /** Restarts it at the user's key. It then stays up, and its dependencies start if need be. */
  void restart(ServiceState service, Signal signal) {
    for (String key : service.definition().dependencies()) {
      find(key).filter(it -> !it.isUp() && !it.isStarting()).ifPresent(it -> restart(it, signal));
    }
    requested.add(service.definition().key());
    run.sharedTasks().forget(service.definition().step());
    boolean wasActive = service.isActive();
    // The successor comes first, so that those who wait for the service go on waiting.
    service.markOutdated();
    start(service.definition());
    if (wasActive) {
      service.stop(signal);
    }
  }

  /** Whether another service of the run has one of this one's ports. */
  boolean isPortShared(Step.Service service) {
    Set<Integer> ports = NetworkProbe.portsOf(service.readiness());
    return active().stream()
        .map(ServiceState::definition)
        .filter(other -> !other.key().equals(service.key()))
        .anyMatch(other -> !Collections.disjoint(ports, NetworkProbe.portsOf(other.readiness())));
  }

  boolean isAnyStopping() {
    return byKey.values().stream().anyMatch(ServiceState::isStopping);
  }

  /** The waiter gets 0 once none of these is starting, or else the status of one that failed. */
  void awaitReady(Set<String> keys, IntConsumer waiter) {
    for (String key : keys) {
      ServiceState service = byKey.get(key);
      if (failures.containsKey(key)) {
        waiter.accept(failures.get(key));
        return;
      } else if (service != null && service.isStarting()) {
        service.await(
            status -> {
              if (status == 0) {
                awaitReady(keys, waiter);
              } else {
                waiter.accept(status);
              }
            });
        return;
      }
    }
    waiter.accept(0);
  }

  void request(Set<String> keys) {
    requested.addAll(keys);
  }

  void addUser(UsesServicesState user) {
    users.add(user);
  }

  void removeUser(UsesServicesState user) {
    users.remove(user);
  }

  /** A failure before it was ready reaches the steps that wait, as that of any task does. */
  void onFailure(ServiceState service, int status, boolean wasReady) {
    String key = service.definition().key();
    failures.put(key, status);
    if (!wasReady) {
      return;
    }
    lateFailures.put(key, status);
    if (run.isInteractive()) {
      return;
    }
    if (service.definition().has(Step.Service.Option.KEEP_GOING)) {
      List.copyOf(users).forEach(user -> user.onServiceFailed(key, status));
    } else {
      run.root().stopPlan();
      requested.clear();
    }
  }

  /** The status of the first service that failed after it was ready. */
  Optional<Integer> lateFailure() {
    return lateFailures.values().stream().findFirst();
  }

  /** Before steps run again, which will start the failed services anew. */
  void forgetFailures() {
    failures.clear();
  }

  void forgetLateFailures() {
    lateFailures.clear();
  }

  /** After the plan has failed, only {@code -k} keeps up what was asked for by name. */
  void onPlanFailed() {
    requested.removeIf(
        key ->
            find(key).filter(it -> it.definition().has(Step.Service.Option.KEEP_GOING)).isEmpty());
  }

  void releaseRequested() {
    requested.clear();
  }

  /**
   * The first signal lets them stop in order, after their dependents. A further one hurries them.
   */
  void onSignal(Signal signal) {
    if (endingSignal == null) {
      signalNanos = System.nanoTime();
    }
    if (signal == Signal.KILL || System.nanoTime() - signalNanos > SAME_SIGNAL_NANOS) {
      byKey
          .values()
          .forEach(service -> service.signal(signal == Signal.KILL ? signal : Signal.TERM));
    }
    endingSignal = signal.after(endingSignal);
    byKey.values().forEach(ServiceState::cancelSuccessor);
  }

  boolean isEnding() {
    return endingSignal != null;
  }

  boolean isAnyStarting() {
    return byKey.values().stream().anyMatch(ServiceState::isStarting);
  }

  List<ServiceState> active() {
    List<ServiceState> active = new ArrayList<>(byKey.values());
    active.removeIf(service -> !service.isActive());
    return active;
  }

  /** The labels of those that will run until a signal comes. */
  List<String> requestedLabels() {
    List<String> labels = new ArrayList<>();
    for (ServiceState service : active()) {
      if (service.isUp() && isKeptByName(service)) {
        labels.add(service.definition().label());
      }
    }
    return labels;
  }

  private boolean isKeptByName(ServiceState service) {
    // A reused service has no process of jog's that the run could wait for.
    return !isEnding() && !service.isReused() && requested.contains(service.definition().key());
  }

  /** Whether a step or another service may still need it. */
  boolean isNeeded(ServiceState service) {
    return usage().includes(service.definition().key());
  }

  private ServiceUsage usage() {
    ServiceUsage usage = new ServiceUsage(run.sharedTasks().startedKeys());
    run.root().collectServices(usage);
    active().forEach(service -> service.collectServices(usage));
    return usage;
  }

  /**
   * Stops those that nothing needs any more, and those that are outdated, dependents first.
   *
   * @param keepsUnused whether the plan may run again
   */
  void stopUnused(boolean keepsUnused) {
    List<ServiceState> active = active();
    if (active.isEmpty()) {
      return;
    }
    ServiceUsage usage = usage();
    for (ServiceState service : active) {
      String key = service.definition().key();
      boolean isUnused = !keepsUnused && !isKeptByName(service) && !usage.includes(key);
      if (isUnused) {
        service.cancelSuccessor();
      }
      if (!service.isStopping()
          && (isUnused || (service.isOutdated() && !hasEndingDependent(key)))) {
        boolean hadCtrlC =
            endingSignal == Signal.INT && service.definition().has(Step.Service.Option.FOREGROUND);
        service.stop(hadCtrlC ? Signal.INT : Signal.TERM);
      }
    }
  }

  private boolean hasEndingDependent(String key) {
    return active().stream()
        .anyMatch(other -> !other.isUp() && other.definition().dependencies().contains(key));
  }
}
