package org.lelang.verify.mealy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.verify.logic.Bdds;
import org.lelang.verify.mealy.MealyMachine.Product;

/**
 * Writes a decision diagram as a sum of products from which no product and no literal can be left out (Minato, "Fast
 * generation of prime-irredundant covers from binary decision diagrams", 1993).
 */
final class Covers {
    private final Bdds bdds;
    private final ModuleInterface signals;
    private final BitSet present = new BitSet();
    private final BitSet absent = new BitSet();
    private int productCount;

    Covers(Bdds bdds, ModuleInterface signals) {
        this.bdds = bdds;
        this.signals = signals;
    }

    List<Product> of(int diagram) {
        int mark = bdds.mark();
        List<Product> products = new ArrayList<>();
        cover(diagram, diagram, products);
        bdds.release(mark);
        return products;
    }

    /** Adds products that cover all of {@code must} and nothing outside {@code may}, and gives what they cover. */
    private int cover(int must, int may, List<Product> products) {
        if (must == Bdds.FALSE) {
            return Bdds.FALSE;
        }
        if (may == Bdds.TRUE) {
            if (++productCount > MealyMachine.MOST_MOVES) {
                throw MealyMachine.past(signals, MealyMachine.MOST_MOVES, "terms in its tests");
            }
            products.add(new Product((BitSet) present.clone(), (BitSet) absent.clone()));
            return Bdds.TRUE;
        }
        int input = Math.min(bdds.top(must), bdds.top(may));
        int mayWith = bdds.branch(may, input, true);
        int mayWithout = bdds.branch(may, input, false);
        present.set(input);
        int with = cover(bdds.andNot(bdds.branch(must, input, true), mayWithout), mayWith, products);
        present.clear(input);
        absent.set(input);
        int without = cover(bdds.andNot(bdds.branch(must, input, false), mayWith), mayWithout, products);
        absent.clear(input);
        int left = bdds.or(
                bdds.andNot(bdds.branch(must, input, true), with),
                bdds.andNot(bdds.branch(must, input, false), without));
        int either = cover(left, bdds.and(mayWith, mayWithout), products);
        int variable = bdds.variable(input);
        return bdds.or(either, bdds.or(bdds.and(variable, with), bdds.andNot(without, variable)));
    }
}
