package org.lelang.backends.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lelang.backends.plan.Region;
import org.lelang.base.IntList;

/**
 * Orders assignments so that each follows all those of the variables that it reads, entering each region as seldom as
 * it can. A region is run in one go once it waits for nothing outside. Only when regions wait for each other, as
 * modules with feedback do, is one entered for the part that is ready.
 */
final class Schedule {
    /** What is left to do in a region. */
    private final class Work {
        final Region region;
        final IntList ready = new IntList();
        /** The inner regions that wait for nothing outside themselves. */
        final Deque<Work> free = new ArrayDeque<>();
        /** The inner regions in which something is ready. */
        final Set<Work> started = new LinkedHashSet<>();
        /** The reads, here or further in, of unfinished variables that are assigned outside. */
        int waits;

        Work(Region region) {
            this.region = region;
        }

        Work outer() {
            return work(region.outer());
        }
    }

    /** A variable's assignments that have not run, the region that holds them all, and the assignments that read it. */
    private static final class Pending {
        final IntList readers = new IntList();
        Region region;
        int assignments;

        Pending(Region region) {
            this.region = region;
        }
    }

    private final List<CAssignment> assignments;
    private final Map<Region, Work> works = new LinkedHashMap<>();
    private final Map<CVariable, Pending> pendings = new HashMap<>();
    private final int[] waits;
    private final List<CAssignment> order = new ArrayList<>();

    private Schedule(List<CAssignment> assignments) {
        this.assignments = assignments;
        waits = new int[assignments.size()];
    }

    static List<CAssignment> of(Lowering lowering) {
        Schedule schedule = new Schedule(lowering.assignments());
        schedule.prepare(lowering::condition);
        schedule.run(schedule.work(lowering.root()));
        if (schedule.order.size() != lowering.assignments().size()) {
            throw new IllegalStateException("the assignments of the step wait for each other");
        }
        return schedule.order;
    }

    private void prepare(Function<Region, Expression> condition) {
        for (CAssignment assignment : assignments) {
            Pending pending = pendings.computeIfAbsent(assignment.target(), first -> new Pending(assignment.region()));
            pending.region = pending.region.meet(assignment.region());
            pending.assignments++;
        }
        for (int i = 0; i < assignments.size(); i++) {
            CAssignment assignment = assignments.get(i);
            Set<CVariable> reads = new LinkedHashSet<>(assignment.value().reads());
            for (Region region = assignment.region(); !region.isRoot(); region = region.outer()) {
                work(region);
                if (region.token().isPresent()) {
                    reads.addAll(condition.apply(region).reads());
                }
            }
            waits[i] = reads.size();
            for (CVariable variable : reads) {
                Pending pending = pending(variable);
                pending.readers.add(i);
                for (Work work = work(assignment.region()); !work.region.holds(pending.region); work = work.outer()) {
                    work.waits++;
                }
            }
        }
        for (Work work : List.copyOf(works.values())) {
            if (work.waits == 0 && !work.region.isRoot()) {
                work.outer().free.add(work);
            }
        }
        IntStream.range(0, waits.length).filter(i -> waits[i] == 0).forEach(this::release);
    }

    private void run(Work work) {
        while (true) {
            if (!work.ready.isEmpty()) {
                emit(assignments.get(work.ready.pop()));
            } else if (!work.free.isEmpty() || !work.started.isEmpty()) {
                Work inner = work.free.isEmpty() ? work.started.iterator().next() : work.free.pop();
                run(inner);
                work.started.remove(inner);
            } else {
                return;
            }
        }
    }

    private void emit(CAssignment assignment) {
        order.add(assignment);
        Pending pending = pending(assignment.target());
        if (--pending.assignments > 0) {
            return;
        }
        for (int reader : pending.readers.toArray()) {
            Work work = work(assignments.get(reader).region());
            for (; !work.region.holds(pending.region); work = work.outer()) {
                if (--work.waits == 0) {
                    work.outer().free.push(work);
                }
            }
            if (--waits[reader] == 0) {
                release(reader);
            }
        }
    }

    private void release(int assignment) {
        Work work = work(assignments.get(assignment).region());
        work.ready.add(assignment);
        for (; !work.region.isRoot(); work = work.outer()) {
            work.outer().started.add(work);
        }
    }

    private Work work(Region region) {
        return works.computeIfAbsent(region, Work::new);
    }

    private Pending pending(CVariable variable) {
        return Objects.requireNonNull(pendings.get(variable));
    }
}
