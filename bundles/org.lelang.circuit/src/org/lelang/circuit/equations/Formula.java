package org.lelang.circuit.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A Boolean function of a few numbered variables, as a truth table over just the variables that matter to it. */
final class Formula {
    static final Formula FALSE = new Formula(new int[0], row -> false);
    static final Formula TRUE = FALSE.not();

    /** Ascending; variable {@code i} is bit {@code i} of a row's number. */
    private final int[] variables;

    private final BitSet table = new BitSet();

    private Formula(int[] variables, IntPredicate valueInRow) {
        this.variables = variables;
        IntStream.range(0, rows()).filter(valueInRow).forEach(table::set);
    }

    static Formula variable(int variable) {
        return new Formula(new int[] {variable}, row -> row == 1);
    }

    IntStream variables() {
        return Arrays.stream(variables);
    }

    boolean isConstant() {
        return variables.length == 0;
    }

    boolean isTrue() {
        return table.cardinality() == rows();
    }

    Formula not() {
        return new Formula(variables, row -> !table.get(row));
    }

    Formula and(Formula other) {
        if (isConstant() || other.isConstant()) {
            return isTrue() || other.table.isEmpty() ? other : this;
        }
        int[] all = IntStream.concat(variables(), other.variables())
                .sorted()
                .distinct()
                .toArray();
        int mine = maskIn(all);
        int theirs = other.maskIn(all);
        return new Formula(all, row -> table.get(gather(row, mine)) && other.table.get(gather(row, theirs))).trimmed();
    }

    Formula or(Formula other) {
        return not().and(other.not()).not();
    }

    /** As a sum of prime products, none of which the others cover. */
    String print(IntFunction<String> name) {
        if (isConstant()) {
            return isTrue() ? "1" : "0";
        }
        List<Product> products = new ArrayList<>();
        table.stream().forEach(row -> {
            if (products.stream().noneMatch(product -> product.covers(row))) {
                products.add(prime(row));
            }
        });
        for (Product product : List.copyOf(products)) {
            IntPredicate coveredTwice =
                    row -> products.stream().filter(other -> other.covers(row)).count() > 1;
            if (table.stream().filter(product::covers).allMatch(coveredTwice)) {
                products.remove(product);
            }
        }
        return products.stream()
                .map(product -> IntStream.range(0, variables.length)
                        .filter(i -> (product.mask >> i & 1) != 0)
                        .mapToObj(i -> ((product.row >> i & 1) == 0 ? "~" : "") + name.apply(variables[i]))
                        .collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(" | "));
    }

    /** The rows that agree with one row on the variables of a mask. */
    private record Product(int row, int mask) {
        boolean covers(int other) {
            return ((other ^ row) & mask) == 0;
        }
    }

    private Product prime(int row) {
        Product product = new Product(row, rows() - 1);
        for (int i = 0; i < variables.length; i++) {
            Product wider = new Product(row, product.mask & ~(1 << i));
            if (IntStream.range(0, rows()).filter(wider::covers).allMatch(table::get)) {
                product = wider;
            }
        }
        return product;
    }

    private Formula trimmed() {
        for (int i = 0; i < variables.length; i++) {
            int bit = 1 << i;
            if (table.stream().allMatch(row -> table.get(row ^ bit))) {
                int dropped = variables[i];
                int[] rest = variables().filter(variable -> variable != dropped).toArray();
                return new Formula(rest, row -> table.get((row & -bit) << 1 | row & bit - 1)).trimmed();
            }
        }
        return this;
    }

    private int rows() {
        return 1 << variables.length;
    }

    private int maskIn(int[] all) {
        return variables()
                .map(variable -> 1 << Arrays.binarySearch(all, variable))
                .sum();
    }

    /** The bits of a row that a mask picks, moved together. */
    private static int gather(int row, int mask) {
        int result = 0;
        int place = 0;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            result |= (row >> Integer.numberOfTrailingZeros(rest) & 1) << place++;
        }
        return result;
    }
}
