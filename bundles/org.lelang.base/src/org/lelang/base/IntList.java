package org.lelang.base;

import java.util.Arrays;
import java.util.Objects;

/** A growing array of {@code int}, which also serves as a stack. */
public final class IntList {
    private int[] items = new int[8];
    private int size;

    public static IntList of(int... values) {
        IntList list = new IntList();
        for (int value : values) {
            list.add(value);
        }
        return list;
    }

    public void add(int value) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + (size >> 1));
        }
        items[size++] = value;
    }

    public int get(int index) {
        return items[Objects.checkIndex(index, size)];
    }

    public void set(int index, int value) {
        items[Objects.checkIndex(index, size)] = value;
    }

    public int last() {
        return get(size - 1);
    }

    public int pop() {
        int value = last();
        size--;
        return value;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
