package org.lelang.verify.logic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.logicng.formulas.FormulaFactory;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDKernel;

/** LogicNG's node table, made to grow by doubling and to stop in the middle of an operation. */
final class Kernel extends BDDKernel {
    private static final int FIRST_NODES = 8_000;
    private static final int MOST_NODES = 50_000_000;
    private static final int BYTES_A_NODE = 160;
    private static final int MOST_CACHE_ENTRIES = 400_000;
    private static final int CHECK_MASK = 0xFFF;

    /** Null while the constructor of the superclass makes the variables. */
    private final @Nullable Deadline deadline;

    private long work;
    private long mostWork = Long.MAX_VALUE;

    Kernel(int variables, Deadline deadline) {
        super(new FormulaFactory(), variables, FIRST_NODES + 4 * variables, FIRST_NODES / 4);
        this.deadline = deadline;
    }

    void allowWork(long nodes) {
        mostWork = work + nodes;
    }

    /** A node whose variable lies above those of both children. The caller takes a reference at once. */
    int node(int variable, int low, int high) {
        initRef();
        return makeNode(variable, low, high);
    }

    @Override
    protected int makeNode(int level, int low, int high) {
        if (deadline != null && (++work & CHECK_MASK) == 0) {
            deadline.check();
            if (work > mostWork) {
                throw new Bdds.TooLarge();
            }
        }
        return super.makeNode(level, low, high);
    }

    /** The library's pairing function overflows, and then piles nodes into few buckets. */
    @Override
    protected int triple(int a, int b, int c) {
        return (int) (((long) a << 42 ^ (long) b << 21 ^ c) * 0x9E3779B97F4A7C15L >>> 33);
    }

    @Override
    protected void nodeResize(boolean rehash) {
        if (nodesize > Math.min(Runtime.getRuntime().maxMemory() / BYTES_A_NODE, MOST_NODES)) {
            throw new Bdds.TooLarge();
        }
        // The library adds a fixed number of nodes, so the rest of a doubling is added first, as free nodes.
        int firstNew = nodesize;
        int doubled = Math.max(nodesize, 2 * nodesize - maxnodeincrease);
        nodes = Arrays.copyOf(nodes, nodes.length / nodesize * doubled);
        nodesize = doubled;
        for (int node = firstNew; node < nodesize; node++) {
            setLow(node, -1);
        }
        super.nodeResize(true);
        if (nodesize / 4 <= MOST_CACHE_ENTRIES) {
            // New caches come with a reset of the variables being quantified, which an operation may be using.
            int[] quantified = quantvarset;
            int quantifiedId = quantvarsetID;
            initOperators(nodesize / 4);
            quantvarset = quantified;
            quantvarsetID = quantifiedId;
        }
    }
}
