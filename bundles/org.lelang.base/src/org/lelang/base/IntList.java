package org.lelang.base;

import java.util.Arrays;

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
        return items[checked(index)];
    }

    public void set(int index, int value) {
        items[checked(index)] = value;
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

    /** Small enough for the first tier of the JIT compiler to inline, which {@code Objects.checkIndex} is not. */
    private int checked(int index) {
        if (index >= size) {
            throw new IndexOutOfBoundsException(index);
        }
        return index;
    }
}
